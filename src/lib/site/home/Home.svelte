<script lang="ts">
  import type { Showing } from '../../runtime/stage.ts';
  import Icon from '../../widgets/parts/Icon.svelte';
  import { siteUrl } from '../../workbench/site-url.ts';
  import type { Demo, PasteOffer, Section } from '../content/page.ts';
  import Island from '../islands/Island.svelte';
  import PagePasteBox from '../lesson/PagePasteBox.svelte';
  import WidgetIsland from '../lesson/WidgetIsland.svelte';
  import Principles from './Principles.svelte';

  interface Props {
    sections: Section[];
    demo: Demo;
    opening: Showing;
    paste: PasteOffer;
  }

  const { sections, demo, opening, paste }: Props = $props();
</script>

<main id="main">
  <div class="hero">
    <div class="pitch">
      <h1>Kernel documentation that runs</h1>
      <p class="lede">
        Poke a Linux interface with no card, board or spare disk. It answers as the real kernel does, and
        every step says why.
      </p>
      <nav class="controls jumps screen-only" aria-label="Ways in">
        <a class="button" href="#learn">Learn a topic</a>
        <a class="button" href={siteUrl('/play/')}>Write a scenario</a>
        <a class="button" href="#paste">Paste a file</a>
      </nav>
    </div>
    <div class="widget">
      <div class="sticky">
        <WidgetIsland demos={[demo]} {opening} />
      </div>
    </div>
    <div class="ways">
      <h2 class="eyebrow" id="learn">Learn a topic</h2>
      <ul>
        {#each sections.filter(({ isTopic }) => isTopic) as { id, path, title, blurb } (id)}
          <li>
            <a class="card" href={siteUrl(path)}><strong>{title}</strong><span class="hint">{blurb}</span></a>
          </li>
        {/each}
      </ul>
      <h2 class="eyebrow">Write a scenario</h2>
      <p class="write">
        <span>Script a case in TypeScript, and send a link that opens at the very step that matters.</span>
        <a class="button" href={siteUrl('/play/')}><Icon name="code" /> Open the workbench</a>
      </p>
      <h2 class="eyebrow needs-script" id="paste">Paste a file, and learn why it fails</h2>
      <Island name="PagePasteBox" component={PagePasteBox} props={{ offer: paste }} />
    </div>
  </div>
  <Principles />
</main>

<style>
  main {
    max-width: 82rem;
    margin-inline: auto;
    padding: 1.25rem 1rem 3rem;
  }

  .hero {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.25rem 3.5rem;
  }

  h1 {
    font: 650 clamp(1.9rem, 1.2rem + 2vw, 2.6rem) / 1.08 var(--font-prose);
    letter-spacing: -0.025em;
  }

  .lede {
    margin-top: 0.7rem;
    color: var(--muted);
    font: clamp(1.0625rem, 1rem + 0.3vw, 1.25rem) / 1.4 var(--font-prose);
  }

  .jumps {
    gap: 0.35rem;
    margin-top: 0.9rem;
  }

  .widget {
    margin-inline: -0.5rem;
  }

  h2 {
    margin: 1.4rem 0 0.5rem;
  }

  h2:first-child {
    margin-top: 0.4rem;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr));
    gap: 0.6rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .card {
    display: grid;
    gap: 0.15rem;
    align-content: start;
    height: 100%;
    padding: 0.7rem 0.9rem;
    text-decoration: none;
    transition: border-color var(--brief);
  }

  .card:hover {
    border-color: var(--accent);
  }

  strong {
    font-size: 0.9375rem;
    font-weight: 620;
  }

  .write {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1rem;
    align-items: center;
  }

  .write span {
    flex: 1 1 16rem;
  }

  @media (width >= 60rem) {
    main {
      padding-inline: 1.5rem;
    }

    .hero {
      grid-template: auto 1fr / minmax(0, 1fr) minmax(30rem, 1fr);
    }

    .pitch {
      padding-top: 1.25rem;
    }

    .jumps {
      display: none;
    }

    .widget {
      grid-area: 1 / 2 / span 2;
      margin: 0;
    }

    .sticky {
      position: sticky;
      top: calc(var(--header-height) + 0.75rem);
      max-height: calc(100vh - var(--header-height) - 2rem);
    }
  }
</style>
