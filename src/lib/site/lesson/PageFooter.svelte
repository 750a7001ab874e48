<script lang="ts">
  import { siteUrl } from '../../workbench/site-url.ts';
  import type { Link, OriginalDocument } from '../content/page.ts';

  const {
    pages,
    path,
    documents = [],
  }: { pages: Link[]; path: string; documents?: OriginalDocument[] } = $props();

  const position: number = $derived(pages.findIndex((page) => page.path === path));
  const neighbours = $derived([
    { rel: 'prev', label: 'Previous', page: pages[position - 1] },
    { rel: 'next', label: 'Next', page: pages[position + 1] },
  ]);
</script>

<div class="footer" data-pagefind-ignore>
  <nav class="screen-only" aria-label="Previous and next">
    {#each neighbours as { rel, label, page } (rel)}
      {#if page}<a class="card {rel}" {rel} href={siteUrl(page.path)}>
          <span class="eyebrow">{label}</span>{page.title}
        </a>{/if}
    {/each}
  </nav>
  {#if documents.length > 0}
    <p class="hint">
      This page retells, in its own words, the work of the Linux kernel’s authors:
      {#each documents as { title, url }, at (url)}{at > 0 ? ', ' : ''}<a
          href={url}
          rel="external noreferrer"
        >
          {title}
        </a>{/each}.
    </p>
  {/if}
</div>

<style>
  .footer {
    margin-top: 3rem;
  }

  nav {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.75rem;
    margin-bottom: 1.25rem;
  }

  .card {
    display: grid;
    align-content: start;
    padding: 0.6rem 0.9rem;
    font-weight: 550;
    text-decoration: none;
  }

  .card:hover {
    border-color: var(--accent);
  }

  .next {
    grid-column: 2;
    text-align: right;
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
