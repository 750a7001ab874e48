<script lang="ts">
  import Meta from '../chrome/Meta.svelte';
  import type { Link, Page, Section } from '../content/page.ts';
  import Island from '../islands/Island.svelte';
  import PageFooter from './PageFooter.svelte';
  import PagePasteBox from './PagePasteBox.svelte';
  import SectionNav from './SectionNav.svelte';
  import Spread from './Spread.svelte';
  import WidgetIsland from './WidgetIsland.svelte';

  const { section, pages, page }: { section: Section; pages: Link[]; page: Page } = $props();
  const { path, demos, opening, paste } = $derived(page);
</script>

<Meta title="{page.title} · {section.shortTitle}" description={page.question} />

{#snippet widget()}{#if opening}<WidgetIsland {demos} {opening} />{/if}{/snippet}

<Spread title={page.title} question={page.question} widget={opening && widget}>
  {#snippet nav()}<SectionNav {section} {pages} {path} headings={page.headings} />{/snippet}
  {#snippet lead()}
    {#if paste}
      <div class="paste">
        <Island
          name="PagePasteBox"
          component={PagePasteBox}
          props={{ offer: paste, topic: opening?.frame?.step.topic }}
        />
      </div>
    {/if}
  {/snippet}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the site's own prose, never a user's text -->
  <div class="prose">{@html page.html}</div>
  <PageFooter {pages} {path} documents={page.documents} />
</Spread>

<style>
  .paste {
    margin-top: 1.25rem;
  }
</style>
