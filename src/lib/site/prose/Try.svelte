<!-- @component Offers a scenario. Its links go to the workbench; with JavaScript, `data-demo` loads the page's widget. -->
<script lang="ts">
  import { getContext, type Snippet, untrack } from 'svelte';
  import { type DemoRequest, PROSE_CONTEXT, type ProseContext } from './context.ts';

  const { children, ...request }: DemoRequest & { children?: Snippet } = $props();
  const offer = getContext<ProseContext>(PROSE_CONTEXT)(untrack(() => ({ ...request })));
</script>

{#if offer}
  {@const title = request.title ?? offer.demo.scenario.title}
  {@const href = `/play/#${offer.demo.fragment}`}
  {#if request.inline}
    <a
      {href}
      class="button small screen-only"
      data-demo={offer.index}
      aria-label="Run: {title}"
      data-pagefind-ignore
    >
      Run
    </a>
  {:else}
    <div class="try">
      <p class="try-title"><span class="eyebrow">Try it</span> {title}</p>
      {@render children?.()}
      <p class="controls screen-only" data-pagefind-ignore>
        <a {href} class="button primary needs-script" data-demo={offer.index} aria-label="Show it: {title}">
          Show it
        </a>
        <a {href} class="button quiet" aria-label="Open in editor: {title}">Open in editor</a>
      </p>
      {#each offer.listings as { name, html } (name)}
        <details data-pagefind-ignore>
          <summary>{name}</summary>
          <!-- eslint-disable-next-line svelte/no-at-html-tags -- the site's own code, escaped by the highlighter -->
          {@html html}
        </details>
      {/each}
    </div>
  {/if}
{/if}
