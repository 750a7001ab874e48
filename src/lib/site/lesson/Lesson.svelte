<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Scenario } from '../../scenario/scenario.ts';
  import type PasteBoxComponent from '../../workbench/paste/PasteBox.svelte';
  import type { LoadedPanel } from '../../widgets/registry.ts';
  import Instrument from '../../workbench/player/Instrument.svelte';
  import { Player } from '../../workbench/player/player.svelte.ts';
  import Meta from '../chrome/Meta.svelte';
  import type { Demo, Link, Page, Section } from '../content/page.ts';
  import PageFooter from './PageFooter.svelte';
  import SectionNav from './SectionNav.svelte';
  import Spread from './Spread.svelte';

  interface Props {
    section: Section;
    pages: Link[];
    page: Page;
    panels: LoadedPanel[];
    /** Loaded only for a page that has one. */
    PasteBox?: typeof PasteBoxComponent;
  }

  const { section, pages, page, panels, PasteBox }: Props = $props();

  const player = new Player();
  /** Absent while the widget shows something that the reader pasted. */
  let demo: Demo | undefined = $state.raw(untrack(() => page.demos[0]));
  let chosenLink: HTMLElement | undefined = $state.raw();
  let widgetElement: HTMLElement | undefined = $state();

  untrack(() => demo && player.preview(demo, page.opening));

  onMount(() => {
    if (demo) void player.replay(demo);
    return () => player.stop();
  });

  function showDemo(event: MouseEvent): void {
    const link = (event.target as Element).closest<HTMLElement>('[data-demo]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    chosenLink?.removeAttribute('aria-current');
    link.setAttribute('aria-current', 'true');
    chosenLink = link;
    demo = page.demos[Number(link.dataset.demo)];
    void player.replay(demo);
    // Where the widget is not beside the prose, go to it.
    if (widgetElement && widgetElement.getBoundingClientRect().bottom < link.getBoundingClientRect().top) {
      if (widgetElement.getBoundingClientRect().top < 0) widgetElement.scrollIntoView();
    }
  }

  function showPasted(scenario: Scenario): void {
    chosenLink?.removeAttribute('aria-current');
    demo = chosenLink = undefined;
    void player.load(scenario);
  }

  function backToText(): void {
    chosenLink?.scrollIntoView({ block: 'center' });
    chosenLink?.focus();
  }
</script>

<Meta title="{page.title} · {section.shortTitle}" description={page.question} />

{#snippet widget()}
  <div class="holder" bind:this={widgetElement}>
    {#if chosenLink}<button class="button back" onclick={backToText}>↓ Back to the text</button>{/if}
    <Instrument
      {player}
      ids={demo?.panels}
      preloaded={panels}
      fragment={demo?.fragment}
      onreset={demo && (() => demo && player.replay(demo))}
    />
  </div>
{/snippet}

<Spread title={page.title} question={page.question} widget={page.opening && widget}>
  {#snippet nav()}<SectionNav {section} {pages} path={page.path} headings={page.headings} />{/snippet}
  {#snippet lead()}
    {#if page.paste && PasteBox}
      <div class="paste">
        <PasteBox {...page.paste} topic={page.opening?.frame?.step.topic} onscenario={showPasted} />
      </div>
    {/if}
  {/snippet}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the site's own prose, never a user's text -->
  <div class="prose" {@attach (prose) => prose.addEventListener('click', showDemo)}>{@html page.html}</div>
  <PageFooter {pages} path={page.path} documents={page.documents} />
</Spread>

<style>
  .holder {
    max-height: inherit;
    scroll-margin-top: calc(-1 * var(--header-height));
  }

  .paste {
    margin-top: 1.25rem;
  }

  .back {
    width: 100%;
    margin-bottom: 0.5rem;
  }

  @media (width >= 60rem) {
    .back {
      display: none;
    }
  }
</style>
