<!-- @component A page's widget. It shows the page's own scenario, those that the prose offers, or what is pasted. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Showing } from '../../runtime/stage.ts';
  import Instrument from '../../workbench/player/Instrument.svelte';
  import { Player } from '../../workbench/player/player.svelte.ts';
  import type { Demo } from '../content/page.ts';
  import { pasted } from './pasted.ts';

  const { demos, opening }: { demos: Demo[]; opening: Showing } = $props();

  const player = new Player();
  /** Absent while the widget shows something that the reader pasted. */
  let demo: Demo | undefined = $state.raw(untrack(() => demos[0]));
  let chosenLink: HTMLElement | undefined = $state.raw();
  let holder: HTMLElement;

  untrack(() => player.preview(demos[0], opening));

  function choose(next: Demo | undefined, link?: HTMLElement): void {
    chosenLink?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'true');
    chosenLink = link;
    demo = next;
    if (next) void player.replay(next);
  }

  function followTry(event: MouseEvent): void {
    const link = (event.target as Element).closest<HTMLElement>('[data-demo]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    choose(demos[Number(link.dataset.demo)], link);
    // Where the widget is above the prose and not beside it, go to it.
    if (holder.getBoundingClientRect().top < 0) holder.scrollIntoView();
  }

  function backToText(): void {
    chosenLink?.scrollIntoView({ block: 'center' });
    chosenLink?.focus();
  }

  onMount(() => {
    void player.warmUp();
    document.addEventListener('click', followTry);
    pasted.show = (scenario) => {
      choose(undefined);
      void player.load(scenario);
    };
  });
</script>

<div class="holder" bind:this={holder}>
  {#if chosenLink}<button class="button back" onclick={backToText}>↓ Back to the text</button>{/if}
  <Instrument
    {player}
    ids={demo?.panels}
    prepared={demo}
    onreset={() => choose(demo ?? demos[0], chosenLink)}
  />
</div>

<style>
  .holder {
    max-height: inherit;
    scroll-margin-top: calc(-1 * var(--header-height));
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
