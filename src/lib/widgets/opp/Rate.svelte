<!-- @component Changes the rate, breaks the hardware, and shows what the core writes. -->
<script lang="ts">
  import type { Point, TableView } from '../../engines/opp/index.ts';
  import { call, readable } from './calls.ts';
  import Chips from './Chips.svelte';
  import { choice } from './choice.svelte.ts';
  import type { OppPanelProps } from './panels.ts';
  import Picker from './Picker.svelte';
  import { isInTable } from './points.ts';
  import Waveforms from './Waveforms.svelte';

  const { frame, act }: OppPanelProps = $props();
  const view: TableView = $derived(choice.view(frame));
  const points: Point[] = $derived(view.points.filter((point) => isInTable(point) && point.hz));

  // The core asks a regulator twice before it gives up.
  const faults = $derived([
    { label: 'Clock', part: view.clock, times: 1 },
    { label: 'Regulator', part: view.regulator, times: 2 },
  ]);
</script>

<Picker {frame} />
{#if view.clock || view.regulator}
  <Waveforms {view} writes={frame.snapshot.writes} isFresh={frame.step.detail?.kind === 'write'} />
{:else}
  <p class="hint">The tree gives {view.devices[0]} neither a clock nor a regulator.</p>
{/if}
<div class="rows">
  <span>Go to</span>
  {#if points.length > 0}
    <Chips
      {points}
      current={view.table?.current}
      verb={() => 'Set the rate to'}
      onpress={({ hz }) => act({ ...call(frame, view, 'setRate', readable(hz ?? 0)), play: true })}
    />
  {:else}
    <p class="hint">The kernel has no frequencies for it at this step.</p>
  {/if}
  {#if view.clock || view.regulator}
    <span>Fail next</span>
    <div class="controls">
      {#each faults as { label, part, times } (label)}
        {#if part}
          {@const isArmed = part.fault.times > 0}
          <button
            class="button small"
            aria-label="Fail the next change of the {label.toLowerCase()}"
            aria-pressed={isArmed}
            onclick={() =>
              act({ ...call(frame, view, 'fail'), args: [part.name, { times: isArmed ? 0 : times }] })}
          >
            {label}{isArmed ? ' will fail' : ''}
          </button>
        {/if}
      {/each}
    </div>
  {/if}
</div>

<style>
  .rows {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.5rem 0.7rem;
    align-items: baseline;
    margin-top: 0.7rem;
  }

  span {
    color: var(--muted);
    font-size: 0.8125rem;
  }
</style>
