<!-- @component The steps, the console and the kernel log. Each row leads to its step or its line. -->
<script lang="ts">
  import type { TimelineStep } from '../../runtime/timeline.ts';
  import type { Place } from '../../text/errors.ts';
  import { grouped, shortened } from '../../text/phrases.ts';
  import Icon from '../../widgets/parts/Icon.svelte';
  import type { Player } from '../player/player.svelte.ts';
  import VirtualList from './VirtualList.svelte';

  const { player, reveal }: { player: Player; reveal: (place: Place) => void } = $props();
  const { playhead } = $derived(player);
  const { outline } = $derived(playhead);

  const [ROW_HEIGHT, LONGEST_ROW] = [26, 5000];
  const EMPTY = {
    Steps: 'Make an engine, such as new Mailbox(), and each thing that it does is listed here.',
    Console: 'What the script passes to console.log is shown here.',
    'Kernel log': 'The kernel has logged nothing.',
  };

  let tab: keyof typeof EMPTY = $state('Steps');
  let range: [number, number] = $state.raw([0, 0]);
  let inView: { from: number; steps: TimelineStep[] } = $state.raw({ from: 0, steps: [] });

  const printed = $derived(
    player.outcome.console.flatMap((entry) => entry.text.split('\n').map((text) => ({ ...entry, text }))),
  );
  const counts = $derived({
    Steps: outline.stepCount,
    Console: printed.length,
    'Kernel log': outline.log.length,
  });

  $effect(() => {
    const [from, to] = range;
    if (outline.stepCount === 0) return;
    // A dragged scroll bar or slider passes many rows that nobody will read.
    const timer = setTimeout(async () => (inView = { from, steps: await playhead.steps(from, to) }), 20);
    return () => clearTimeout(timer);
  });
</script>

<div class="output">
  <div class="tabs" role="group" aria-label="Output">
    {#each Object.entries(counts) as [keyof typeof EMPTY, number][] as [name, count] (name)}
      <button class="button quiet small" aria-pressed={tab === name} onclick={() => (tab = name)}>
        {name} <span>{grouped(count)}</span>
      </button>
    {/each}
  </div>
  {#if counts[tab] === 0}
    <p class="hint">{EMPTY[tab]}</p>
  {:else if tab === 'Steps'}
    <VirtualList
      label="Steps"
      count={counts.Steps}
      rowHeight={ROW_HEIGHT}
      follow={playhead.frame?.step.index}
      onrange={(from, to) => (range = [from, to])}
    >
      {#snippet row(index)}
        {@const step = inView.steps[index - inView.from]}
        <button
          class="row step"
          data-tone={step?.tone}
          aria-current={index === playhead.position}
          tabindex="-1"
          title={step?.text}
          onclick={() => playhead.seek(index)}
        >
          <span class="number">{index + 1}</span>
          <span class="sign">
            {#if step && step.tone !== 'neutral'}<Icon name={step.tone} />{/if}
          </span>
          <span class="text">{step?.text}</span>
        </button>
      {/snippet}
    </VirtualList>
  {:else if tab === 'Console'}
    <VirtualList label="Console" count={counts.Console} rowHeight={ROW_HEIGHT}>
      {#snippet row(index)}
        {@const { level, text, line } = printed[index]}
        <button
          class="row mono"
          data-tone={{ log: undefined, warn: 'warning', error: 'error' }[level]}
          onclick={() => reveal({ line })}
        >
          <span class="number">:{line}</span><span class="line">{shortened(text, LONGEST_ROW)}</span>
        </button>
      {/snippet}
    </VirtualList>
  {:else}
    <VirtualList label="Kernel log" count={counts['Kernel log']} rowHeight={ROW_HEIGHT}>
      {#snippet row(index)}
        {@const { level, text, step } = outline.log[index]}
        <button
          class="row mono"
          class:future={step > playhead.position}
          data-tone={level === 'info' ? undefined : level}
          aria-current={step === playhead.position}
          onclick={() => playhead.seek(step)}
        >
          <span class="number">{step + 1}</span><span class="line">{shortened(text, LONGEST_ROW)}</span>
        </button>
      {/snippet}
    </VirtualList>
  {/if}
</div>

<style>
  .output {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    background: var(--surface);
  }

  .tabs {
    display: flex;
    gap: 0.25rem;
    padding: 0.35rem 0.5rem;
    border-bottom: 1px solid var(--line);
  }

  .tabs span,
  .number {
    color: var(--muted);
    font-size: 0.6875rem;
    font-variant-numeric: tabular-nums;
  }

  p {
    padding: 0.75rem 1rem;
  }

  .row {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    padding: 0 0.75rem 0 0.5rem;
    border: 0;
    background: none;
    font-size: 0.7813rem;
    text-align: left;
    outline-offset: -2px;
    cursor: pointer;
    user-select: text;
  }

  .row:hover {
    background: var(--sunken);
  }

  .row[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: 2px 0 var(--accent) inset;
  }

  .step {
    contain: inline-size;
  }

  .number {
    flex: none;
    min-width: 1.75rem;
    text-align: right;
  }

  .sign {
    flex: none;
    width: 1.1em;
  }

  .sign,
  [data-tone] .line {
    color: var(--tone);
  }

  .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .line {
    white-space: pre;
  }

  .future .line {
    color: var(--muted);
    font-style: italic;
  }
</style>
