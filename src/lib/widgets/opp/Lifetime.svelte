<!-- @component Which devices use which table, and what keeps each table alive. -->
<script lang="ts">
  import type { TableView } from '../../engines/opp/index.ts';

  import { call, toggle } from './calls.ts';
  import Chips from './Chips.svelte';
  import { choice, viewWith } from './choice.svelte.ts';
  import type { OppPanelProps } from './panels.ts';
  import Picker from './Picker.svelte';
  import { changedIn, isInTable } from './points.ts';

  const { frame, act }: OppPanelProps = $props();

  const CALLS = [
    ['Load', 'ofAddTable'],
    ['Unload', 'ofRemoveTable'],
  ];

  /** All that come from the same node of the tree. */
  const views: TableView[] = $derived(
    frame.snapshot.views.filter(({ device }) => device.table === choice.view(frame).device.table),
  );

  function hasChanged({ devices, table }: TableView): boolean {
    return (
      !!frame.previous && `${viewWith(frame.previous, devices[0])?.table?.keepers}` !== `${table?.keepers}`
    );
  }
</script>

{#if views.length < frame.snapshot.views.length}<Picker {frame} />{/if}
{#each views as view (view.devices[0])}
  {@const { devices, table } = view}
  <div class="group" class:absent={!table}>
    <div class="devices">
      {#each devices as device (device)}
        <div class="device">
          <strong>{device}</strong>
          {#each CALLS as [name, method] (method)}
            <button
              class="button small"
              aria-label="{name} the table of {device}"
              onclick={() => act({ ...call(frame, view, method), args: [device] })}
            >
              {name}
            </button>
          {/each}
        </div>
      {/each}
    </div>
    <svg viewBox="0 0 10 {devices.length * 2}" preserveAspectRatio="none" aria-hidden="true">
      {#each devices as device, row (device)}
        <path d="M0 {2 * row + 1}C5 {2 * row + 1} 5 {devices.length} 10 {devices.length}" />
      {/each}
    </svg>
    <div class="table">
      <strong>{table ? (devices.length > 1 ? 'One shared table' : 'Table') : 'No table'}</strong>
      {#if table}
        <Chips
          points={view.points.filter(isInTable)}
          changed={changedIn(frame, view)}
          current={table.current}
          verb={({ status }) => (status === 'available' ? 'Disable' : 'Enable')}
          onpress={(point) => act(toggle(frame, view, point))}
        />
        <p class="hint" class:changed={hasChanged(view)}>
          Kept alive by: {table.keepers.join(', ') || 'this call alone'}
        </p>
      {/if}
    </div>
  </div>
{/each}

<style>
  .group {
    display: grid;
    grid-template-columns: minmax(7.6rem, 1fr) clamp(1rem, 7cqw, 3rem) 1.6fr;
    font-size: 0.8125rem;
  }

  .group + .group {
    margin-top: 0.6rem;
  }

  .devices {
    display: grid;
    grid-auto-rows: 1fr;
    gap: 0.4rem;
    align-items: center;
  }

  .device,
  .table {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    align-items: center;
    padding: 0.4rem 0.45rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }

  strong {
    flex: 1 0 100%;
    font-weight: 600;
  }

  .table {
    align-self: center;
    background: var(--sunken);
  }

  .table p {
    flex-basis: 100%;
  }

  svg {
    width: 100%;
    height: 0;
    min-height: 100%;
  }

  path {
    fill: none;
    stroke: var(--muted);
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }

  .absent path {
    stroke: var(--line-strong);
    stroke-dasharray: 2 4;
  }

  .absent .table {
    border-style: dashed;
    background: none;
    color: var(--muted);
  }
</style>
