<!-- @component The log's buffers in memory, to scale, against the stripe unit in which the log is written. -->
<script lang="ts">
  import Figure from '../parts/Figure.svelte';
  import { inBytes } from '../../engines/xfs/units.ts';
  import { changedDisk } from './disk-switches.ts';
  import type { XfsPanelProps } from './panels.ts';
  import { mountingWith, usingDisk, valueIn } from './proposals.ts';

  const { frame, act }: XfsPanelProps = $props();

  const LARGEST_BYTES = 262144;
  const MOST_BUFFERS = 8;
  const TALLEST = 56;
  const MENUS = [
    ['logbufs', ['1', '2', '4', '6', '8', '16']],
    ['logbsize', ['16k', '32k', '64k', '96k', '128k', '256k']],
  ] as const;
  const STRIPE_UNITS = [0, 32768, 65536, 98304, 131072, 262144];

  const { disk, logBuffers, kernel } = $derived(frame.snapshot);
  const isFresh: boolean = $derived(
    !!frame.previous && JSON.stringify(frame.previous.logBuffers) !== JSON.stringify(logBuffers),
  );
  const summary: string = $derived(
    logBuffers
      ? `Linux ${kernel}: ${logBuffers.count} × ${inBytes(logBuffers.bytes)} = ${inBytes(logBuffers.count * logBuffers.bytes)} of memory`
      : `Linux ${kernel}: not mounted, so no buffers`,
  );
  const heightOf = (bytes: number): number => (bytes / LARGEST_BYTES) * TALLEST;
</script>

<Figure label={summary} height={TALLEST + 20}>
  {#snippet children(width)}
    {@const room = disk.logSunit > 0 ? width - 72 : width}
    {@const size = room / MOST_BUFFERS}
    {@const floor = TALLEST + 18}
    <text y="11">{summary}</text>
    {#each { length: MOST_BUFFERS }, at (at)}
      <rect class="slot" x={at * size} y="18" width={size - 4} height={TALLEST} rx="3" />
      {#if logBuffers && at < logBuffers.count}
        <rect
          class="buffer"
          class:fresh={isFresh}
          data-series="2"
          x={at * size + 0.5}
          y={floor - heightOf(logBuffers.bytes)}
          width={size - 5}
          height={heightOf(logBuffers.bytes)}
          rx="2"
        />
      {/if}
    {/each}
    {#if disk.logSunit > 0}
      {@const y = floor - heightOf(disk.logSunit)}
      <path d="M0 {y}H{room + 2}" />
      <text class="label" x={room + 6} y={y - 3}>stripe unit</text>
      <text class="label" x={room + 6} y={y + 9}>{inBytes(disk.logSunit)}</text>
    {/if}
  {/snippet}
</Figure>

<div class="controls">
  {#each MENUS as [key, values] (key)}
    {@const given = valueIn(frame.snapshot, key) ?? ''}
    <label>
      {key}
      <select
        class="field"
        value={given}
        onchange={({ currentTarget }) => act(mountingWith(frame, { [key]: currentTarget.value }))}
      >
        {#each new Set(['', ...values, given]) as value (value)}<option {value}>
            {value || 'default'}
          </option>{/each}
      </select>
    </label>
  {/each}
  <label>
    Log stripe unit
    <select
      class="field"
      value={disk.logSunit}
      onchange={({ currentTarget }) =>
        act(usingDisk(frame, changedDisk(disk, { logSunit: Number(currentTarget.value) })))}
    >
      {#each new Set([...STRIPE_UNITS, disk.logSunit]) as value (value)}<option {value}>
          {value ? inBytes(value) : 'none'}
        </option>{/each}
    </select>
  </label>
</div>

<style>
  .slot {
    fill: var(--sunken);
  }

  .buffer {
    fill: var(--tone-soft);
    stroke: var(--tone);
  }

  .fresh {
    fill: var(--changed);
  }

  path {
    stroke: var(--ink);
    stroke-dasharray: 4 3;
  }

  .controls {
    margin-top: 0.4rem;
  }
</style>
