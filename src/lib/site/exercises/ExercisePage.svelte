<script lang="ts">
  import { onMount, untrack } from 'svelte';

  import Editor from '../../workbench/editor/Editor.svelte';
  import Goals from '../../workbench/player/Goals.svelte';
  import Instrument from '../../workbench/player/Instrument.svelte';
  import Notice from '../../workbench/player/Notice.svelte';
  import { siteUrl } from '../../workbench/site-url.ts';

  import type { Link, Section } from '../content/page.ts';
  import PageFooter from '../lesson/PageFooter.svelte';
  import SectionNav from '../lesson/SectionNav.svelte';
  import Spread from '../lesson/Spread.svelte';
  import { Attempt } from './attempt.svelte.ts';
  import { type Exercise, KINDS } from './exercise.ts';
  import Help from './Help.svelte';

  interface Props {
    section: Section;
    /** The list of exercises, then each of them. */
    pages: Link[];
    exercise: Exercise;
  }

  const { section, pages, exercise }: Props = $props();

  const attempt = new Attempt(untrack(() => exercise));
  const { player } = attempt;
  const { choices, path } = $derived(exercise);
  const { answer, solved } = $derived(attempt.progress);
  const next: Link = $derived(pages[pages.findIndex((page) => page.path === path) + 1] ?? pages[0]);
  const editorLines: number = $derived(
    Math.max(
      ...[player.scenario.script, ...player.scenario.files.map(({ text }) => text)].map(
        (text) => text.split('\n').length,
      ),
    ),
  );

  let isConfirming: boolean = $state(false);

  onMount(() => attempt.resume());

  $effect(() => {
    if (attempt.isMet && !solved) untrack(() => attempt.record({ solved: true }));
  });

  function startOver(): void {
    if (isConfirming) attempt.startOver();
    isConfirming = !isConfirming;
  }
</script>

<svelte:window
  onkeydowncapture={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && player.run()}
/>

<Spread title={exercise.title} question={KINDS[exercise.kind].brief}>
  {#snippet nav()}<SectionNav {section} {pages} {path} />{/snippet}
  {#snippet lead()}
    <div class="work">
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- the site's own prose, never a user's text -->
      <div class="prose">{@html exercise.taskHtml}</div>
      {#if attempt.storageWarning}<Notice tone="warning" text={attempt.storageWarning} />{/if}
      <div class="editor card" class:fits={choices} style:--lines={editorLines} data-pagefind-ignore>
        <Editor {player} readonly={!!choices} />
      </div>
      {#if choices}
        <div class="choices" role="group" aria-label="Your prediction">
          {#each choices as choice (choice)}
            <button class="button" aria-pressed={choice === answer} onclick={() => attempt.predict(choice)}>
              {choice}
            </button>
          {/each}
        </div>
      {:else}
        <div class="goals" data-pagefind-ignore>
          <Goals goals={player.outcome.goals} />
          {#if player.outcome.problem}<p class="hint">
              The goals are judged once the script runs to its end.
            </p>{/if}
          {#if attempt.progress.attempt}
            <button class="button small quiet" onclick={startOver} onblur={() => (isConfirming = false)}>
              {isConfirming ? 'Discard my attempt?' : 'Start over'}
            </button>
          {/if}
        </div>
      {/if}
      {#if attempt.isMet}
        <Notice tone="good" text={choices ? 'Right. Step through the run to see why.' : 'Solved.'}>
          <a class="button primary" href={siteUrl(next.path)}>
            {next === pages[0] ? 'All exercises' : 'Next exercise'}
          </a>
        </Notice>
      {:else if answer !== undefined && player.activity === 'idle'}
        <Notice
          tone="warning"
          text="Not quite. Step through the run to see what the kernel does, then choose again."
        />
      {/if}
    </div>
  {/snippet}
  {#snippet widget()}
    {#if choices && answer === undefined}
      <p class="card veil">Choose an answer, and the run appears here.</p>
    {:else}
      <Instrument {player} ids={exercise.panels} prepared={exercise.start} />
    {/if}
  {/snippet}
  <Help {exercise} {attempt} />
  <PageFooter {pages} {path} />
</Spread>

<style>
  .work {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    margin-top: 1.25rem;
  }

  .editor {
    height: clamp(11rem, var(--lines) * 20px + 7rem, 26rem);
    overflow: hidden;
  }

  .fits {
    height: auto;
  }

  .choices {
    display: grid;
    gap: 0.4rem;
  }

  .choices button {
    justify-content: start;
    padding-block: 0.6rem;
    font-size: 0.875rem;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  .goals {
    position: relative;
  }

  .goals button {
    position: absolute;
    inset: -0.3rem 0 auto auto;
  }

  .veil {
    display: grid;
    place-items: center;
    min-height: clamp(4rem, 100vw - 56rem, 24rem);
    padding: 1rem;
    border-style: dashed;
    background: none;
    color: var(--muted);
  }
</style>
