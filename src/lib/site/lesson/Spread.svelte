<!-- @component The layout of a page: its topic on the left, prose, and a widget that stays in view beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    question: string;
    nav: Snippet;
    /** Comes before the widget on a phone, where the prose comes after it. */
    lead?: Snippet;
    widget?: Snippet;
    children: Snippet;
  }

  const { title, question, nav, lead, widget, children }: Props = $props();
</script>

<div class="spread" class:with-widget={widget}>
  <div class="nav">{@render nav()}</div>
  <main id="main" data-pagefind-body>
    <div class="heading">
      <h1>{title}</h1>
      <p class="question">{question}</p>
      {@render lead?.()}
    </div>
    {#if widget}<div class="widget"><div class="sticky">{@render widget()}</div></div>{/if}
    <div class="body">{@render children()}</div>
  </main>
</div>

<style>
  .spread {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem 1.5rem;
    max-width: 100rem;
    margin-inline: auto;
    padding: 0.75rem 1rem 4rem;
  }

  main {
    display: grid;
    grid-template-columns: minmax(0, 46rem);
    gap: 1.5rem 2.25rem;
    align-content: start;
  }

  h1 {
    font: 650 clamp(1.6rem, 1.2rem + 1.4vw, 2.125rem) / 1.15 var(--font-prose);
    letter-spacing: -0.015em;
    overflow-wrap: break-word;
  }

  .question {
    margin-top: 0.5rem;
    color: var(--muted);
    font: italic 1.1875rem/1.4 var(--font-prose);
  }

  .widget {
    margin-inline: -0.5rem;
  }

  @media screen and (width >= 60rem) {
    .spread {
      padding-inline: 1.5rem;
    }

    .with-widget main {
      grid-template: auto 1fr / minmax(0, 38rem) minmax(30rem, 1fr);
    }

    .widget {
      grid-area: 1 / 2 / span 2;
      max-width: 47rem;
      margin-inline: 0;
    }

    .sticky {
      position: sticky;
      top: calc(var(--header-height) + 0.75rem);
      max-height: calc(100vh - var(--header-height) - 1.5rem);
    }
  }

  @media screen and (width >= 80rem) {
    .spread {
      grid-template-columns: 12rem minmax(0, 1fr);
      padding-top: 2rem;
    }

    .with-widget main {
      grid-template-columns: minmax(0, 34rem) minmax(33rem, 1fr);
    }

    .widget {
      margin-top: -1.25rem;
    }
  }
</style>
