<!-- @component OPPs in a row, slowest first. One that is not available is struck out. -->
<script lang="ts">
  import type { Point } from '../../engines/opp/index.ts';
  import { isMissing, slowestFirst, summaryOf, titleOf } from './points.ts';

  interface Props {
    points: Point[];
    changed?: Set<string>;
    /** The id of the one to mark. */
    current?: string | null;
    /** What a press does, in a word, and the deed. Without them the OPPs are only shown. */
    verb?: (point: Point) => string;
    onpress?: (point: Point) => void;
  }

  const { points, changed, current, verb, onpress }: Props = $props();
</script>

<div class="controls">
  {#each slowestFirst(points) as point (point.id)}
    {@const look = { off: isMissing(point), fresh: changed?.has(point.id), current: point.id === current }}
    {#if onpress && point.hz}
      <button
        class={['button small', look]}
        aria-label="{verb?.(point)} {titleOf(point)}"
        aria-current={look.current}
        title={point.reason}
        onclick={() => onpress(point)}
      >
        {titleOf(point)}
      </button>
    {:else}
      <span class={['chip', look]} title={point.reason} role="img" aria-label={summaryOf(point)}>
        {titleOf(point)}
      </span>
    {/if}
  {/each}
</div>

<style>
  div {
    gap: 0.3rem;
  }

  .chip {
    padding: 0.05rem 0.45rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    font-size: 0.75rem;
    font-weight: 550;
  }

  .off {
    border-style: dashed;
    color: var(--muted);
    font-weight: 400;
    text-decoration: line-through;
  }

  .fresh {
    background: var(--changed);
  }

  .current {
    border-color: var(--accent);
    box-shadow: inset 0 -3px var(--accent);
  }
</style>
