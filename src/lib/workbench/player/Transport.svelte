<script lang="ts">
  import { grouped } from '../../text/phrases.ts';
  import Icon, { type IconName } from '../../widgets/parts/Icon.svelte';
  import type { Playhead } from './playhead.svelte.ts';

  const { playhead }: { playhead: Playhead } = $props();
  const { position, outline, isAtEnd, isPlaying } = $derived(playhead);
  const last: number = $derived(Math.max(0, outline.stepCount - 1));
  const nextNote = $derived(outline.marks.find(({ step, kind }) => kind === 'note' && step > position));
</script>

{#snippet control(icon: IconName, label: string, isOff: boolean, onclick: () => void)}
  <!-- Not `disabled`: a button that reaches the end would lose the keyboard's focus. -->
  <button class="button quiet icon" aria-label={label} title={label} aria-disabled={isOff} {onclick}>
    <Icon name={icon} />
  </button>
{/snippet}

<div class="transport needs-script" role="group" aria-label="Timeline">
  {@render control('first', 'First step', position === 0, () => playhead.seek(0))}
  {@render control('previous', 'Previous step', position === 0, () => playhead.seek(position - 1))}
  {@render control(isPlaying ? 'pause' : 'play', isPlaying ? 'Pause' : 'Play', last === 0, () =>
    isPlaying ? playhead.pause() : playhead.play(),
  )}
  {@render control('next', 'Next step', isAtEnd, () => playhead.seek(position + 1))}
  {@render control('last', 'Last step', isAtEnd, () => playhead.seek(last))}
  {#if outline.marks.some(({ kind }) => kind === 'note')}
    <button
      class="button small"
      aria-disabled={!nextNote}
      onclick={() => nextNote && playhead.seek(nextNote.step)}
    >
      Next note
    </button>
  {/if}
  <div class="slider">
    <input
      type="range"
      aria-label="Step"
      aria-valuetext="{position + 1} of {outline.stepCount}"
      min="1"
      max={last + 1}
      value={position + 1}
      oninput={({ currentTarget }) => playhead.seek(currentTarget.valueAsNumber - 1)}
    />
    <div class="marks" aria-hidden="true">
      {#each outline.marks as { step, kind } (step)}
        <i data-tone={kind} style:left="{(100 * step) / (last || 1)}%"></i>
      {/each}
    </div>
  </div>
  <span class="count">{grouped(Math.min(position + 1, outline.stepCount))}/{grouped(outline.stepCount)}</span>
</div>

<style>
  .transport {
    display: flex;
    align-items: center;
  }

  button {
    flex: none;
    color: var(--ink);
  }

  .slider {
    position: relative;
    flex: 1;
    min-width: 3rem;
    margin-inline: 0.5rem;
  }

  input {
    display: block;
    width: 100%;
    height: 1.5rem;
    margin: 0;
    cursor: pointer;
  }

  .marks {
    position: absolute;
    inset: auto 8px -3px;
  }

  i {
    position: absolute;
    bottom: 0;
    width: 4px;
    height: 4px;
    border-radius: 50%;
    background: var(--tone);
    translate: -50%;
  }

  i[data-tone='error'],
  i[data-tone='note'] {
    height: 7px;
    border-radius: 1px;
  }

  i[data-tone='note'] {
    background: var(--accent);
  }

  .count {
    min-width: 2.6em;
    color: var(--muted);
    font-size: 0.75rem;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
