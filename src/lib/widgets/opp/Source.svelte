<!-- @component The chosen OPP's lines in the source, and its switch. -->
<script lang="ts">
  import type { Point, TableView } from '../../engines/opp/index.ts';
  import { describePlace } from '../../text/errors.ts';
  import { toggle } from './calls.ts';
  import { excerptOf, type SourceLine } from './excerpt.ts';
  import type { OppPanelProps } from './panels.ts';
  import { isInTable, titleOf } from './points.ts';

  const { frame, act, files, view, point }: OppPanelProps & { view: TableView; point: Point } = $props();
  const lines: SourceLine[] = $derived(excerptOf(files, point));
</script>

<div class="source">
  <div class="controls">
    <strong>{titleOf(point)}</strong>
    <span class="hint">
      {point.place
        ? describePlace({ ...point.place, column: undefined })
        : 'Added by a driver, so not in the tree'}
    </span>
    {#if isInTable(point) && point.hz}
      <button class="button small" onclick={() => act(toggle(frame, view, point))}>
        {point.status === 'available' ? 'Disable' : 'Enable'}
      </button>
    {/if}
  </div>
  {#if lines.length > 0}
    <div class="lines mono">
      {#each lines as { number, text, isMarked } (number)}
        <span class="number" aria-hidden="true">{number}</span>
        <code class:marked={isMarked}>{text}</code>
      {/each}
    </div>
  {/if}
</div>

<style>
  .source {
    margin-top: 0.5rem;
    padding: 0.4rem 0.6rem;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  .hint {
    overflow-wrap: anywhere;
  }

  button {
    margin-left: auto;
  }

  .lines {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 0.7rem;
    margin-top: 0.25rem;
    font-size: 0.72rem;
  }

  .number {
    color: var(--muted);
    text-align: right;
    user-select: none;
  }

  code {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 2;
    font-variant-ligatures: none;
  }

  .marked {
    color: var(--accent);
    font-weight: 700;
  }
</style>
