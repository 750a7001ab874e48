<!-- @component Hints one at a time, then the solution. Neither touches the reader's attempt. -->
<script lang="ts">
  import { siteUrl } from '../../workbench/site-url.ts';
  import type { Attempt } from './attempt.svelte.ts';
  import type { Exercise } from './exercise.ts';

  const { exercise, attempt }: { exercise: Exercise; attempt: Attempt } = $props();
  const { hintsHtml, solutionHtml, solutionListings, solutionFragment } = $derived(exercise);
  const opened: number = $derived(Math.min(attempt.progress.hints, hintsHtml.length));
</script>

<!-- eslint-disable svelte/no-at-html-tags -- the site's own prose and code, never a user's text -->
<div class="prose" data-pagefind-ignore>
  <div aria-live="polite">
    {#each hintsHtml.slice(0, opened) as html, at (at)}
      <div class="rule">
        <p class="eyebrow">Hint {at + 1}</p>
        {@html html}
      </div>
    {/each}
  </div>
  {#if opened < hintsHtml.length}
    <button class="button needs-script" onclick={() => attempt.record({ hints: opened + 1 })}>
      Hint {opened + 1} of {hintsHtml.length}
    </button>
  {/if}
  <details>
    <summary>Show the solution</summary>
    {@html solutionHtml}
    {#each solutionListings as { name, html } (name)}
      <p class="hint mono">{name}</p>
      {@html html}
    {/each}
    {#if solutionFragment}
      <p class="hint">
        Your own attempt stays as it is. <a href={siteUrl(`/play/#${solutionFragment}`)}>
          Run the solution in the workbench
        </a>.
      </p>
    {/if}
  </details>
</div>

<style>
  .prose .rule {
    margin-block: 0 0.75rem;
  }

  .prose .rule > :global(.eyebrow + *) {
    margin-top: 0.1rem;
  }

  .prose > button {
    margin-top: 0;
  }
</style>
