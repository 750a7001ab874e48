<!-- @component A topic's pages and exercises, with the headings of the page that is open. -->
<script lang="ts">
  import { siteUrl } from '../../workbench/site-url.ts';
  import type { Heading, Link, Section } from '../content/page.ts';

  interface Props {
    section: Section;
    pages: Link[];
    path: string;
    headings?: Heading[];
  }

  const { section, pages, path, headings = [] }: Props = $props();
</script>

{#snippet list()}
  <ol>
    {#each pages as page (page.path)}
      <li>
        <a href={siteUrl(page.path)} aria-current={page.path === path ? 'page' : undefined}>{page.title}</a>
        {#if page.path === path && headings.length > 1}
          <ol class="headings" aria-label="On this page">
            {#each headings as { id, title } (id)}<li><a href="#{id}">{title}</a></li>{/each}
          </ol>
        {/if}
      </li>
    {/each}
  </ol>
{/snippet}

<nav class="screen-only" aria-label={section.title}>
  <div class="wide">
    <p class="eyebrow">{section.title}</p>
    {@render list()}
  </div>
  <details>
    <summary>{section.title}: contents</summary>
    {@render list()}
  </details>
</nav>

<style>
  ol {
    margin: 0.5rem 0 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: block;
    padding: 0.3rem 0.6rem;
    border-radius: var(--radius);
    color: var(--muted);
    font-size: 0.8125rem;
    line-height: 1.35;
    text-decoration: none;
    overflow-wrap: anywhere;
  }

  a:hover {
    color: var(--ink);
  }

  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }

  .headings {
    margin: 0.2rem 0 0.4rem 0.6rem;
    border-left: 1px solid var(--line);
  }

  .headings a {
    padding-block: 0.25rem;
    font-size: 0.75rem;
  }

  .eyebrow {
    padding-left: 0.6rem;
  }

  summary {
    padding-block: 0.3rem;
    color: var(--muted);
    font-weight: 500;
    cursor: pointer;
  }

  .wide {
    display: none;
  }

  @media (width >= 80rem) {
    .wide {
      position: sticky;
      top: calc(var(--header-height) + 2rem);
      display: block;
      max-height: calc(100vh - var(--header-height) - 3rem);
      margin-left: -0.6rem;
      overflow-y: auto;
    }

    nav {
      height: 100%;
    }

    details {
      display: none;
    }
  }
</style>
