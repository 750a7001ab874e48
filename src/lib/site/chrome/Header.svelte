<script lang="ts">
  import { page } from '$app/state';

  import { siteUrl } from '../../workbench/site-url.ts';

  import type { Section } from '../content/page.ts';
  import Island from '../islands/Island.svelte';
  import HeaderTools from './HeaderTools.svelte';

  const { sections }: { sections: Section[] } = $props();

  const links = $derived([
    ...sections.map(({ id, path, shortTitle }) => ({
      path,
      title: shortTitle,
      isHere: page.params.topic === id,
    })),
    { path: '/play/', title: 'Workbench', isHere: page.route.id?.endsWith('/play') ?? false },
  ]);
</script>

<header class="screen-only">
  <a class="skip button primary" href="#main">Skip to the content</a>
  <a class="brand" href={siteUrl('/')}>
    <img src={siteUrl('/favicon.svg')} alt="" width="24" height="24" />Kernel Playground
  </a>
  <nav aria-label="Site">
    {#each links as { path, title, isHere } (path)}
      <a href={siteUrl(path)} aria-current={isHere ? 'true' : undefined}>{title}</a>
    {/each}
  </nav>
  <div class="tools needs-script">
    <Island name="HeaderTools" component={HeaderTools} props={{}} />
  </div>
</header>

<style>
  header {
    position: sticky;
    top: 0;
    z-index: 10;
    display: flex;
    gap: 0 1.75rem;
    align-items: center;
    height: var(--header-height);
    padding-inline: 1.5rem 1rem;
    border-bottom: 1px solid var(--line);
    background: var(--page);
  }

  .skip {
    position: absolute;
    translate: 0 -5rem;
  }

  .skip:focus {
    translate: none;
  }

  .brand {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    color: var(--ink);
    font-size: 0.9375rem;
    font-weight: 650;
    letter-spacing: -0.01em;
    text-decoration: none;
    white-space: nowrap;
  }

  nav {
    display: flex;
    align-self: stretch;
  }

  nav a {
    display: flex;
    align-items: center;
    padding-inline: 0.7rem;
    color: var(--muted);
    font-weight: 500;
    text-decoration: none;
  }

  nav a:hover,
  nav a[aria-current] {
    color: var(--ink);
  }

  nav a[aria-current] {
    box-shadow: 0 -2px var(--accent) inset;
  }

  .tools {
    display: flex;
    gap: 0.25rem;
    align-items: center;
    margin-left: auto;
  }

  @media (width < 50rem) {
    header {
      position: relative;
      flex-wrap: wrap;
      height: auto;
      padding: 0.5rem 0.5rem 0 1rem;
    }

    nav {
      flex: 1 0 100%;
      justify-content: space-between;
      order: 1;
      height: 2.4rem;
      margin-left: -0.4rem;
      font-size: 0.8125rem;
    }

    nav a {
      padding-inline: 0.4rem;
    }
  }
</style>
