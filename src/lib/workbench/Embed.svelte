<!-- @component A link's widget and timeline alone, for an iframe. It stores nothing. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { decodeLink } from '../scenario/link.ts';
  import type { Scenario } from '../scenario/scenario.ts';
  import Goals from './player/Goals.svelte';
  import Instrument from './player/Instrument.svelte';
  import Notice from './player/Notice.svelte';
  import { Player } from './player/player.svelte.ts';
  import { siteUrl } from './site-url.ts';

  const player = new Player();

  let scenario: Scenario | undefined = $state.raw();
  let complaint: string | undefined = $state();

  function open(): void {
    scenario = complaint = undefined;
    try {
      if (location.hash.length > 1) void player.load((scenario = decodeLink(location.hash)));
    } catch (error) {
      complaint = (error as Error).message;
    }
  }

  onMount(open);
</script>

<svelte:window onhashchange={open} />

{#if scenario}
  <div class="frame">
    <h1 class="visually-hidden">Kernel Playground</h1>
    <Instrument {player} newTab onreset={open}>
      <div class="goals"><Goals goals={player.outcome.goals} /></div>
    </Instrument>
  </div>
{:else}
  <div class="prose">
    <h1>Embed a scenario</h1>
    {#if complaint}<Notice tone="error" text={complaint} />{/if}
    <p>
      This page shows a scenario’s widget inside a wiki or a blog. To make one, write the scenario in
      <a href={siteUrl('/play/')} target="_blank">the workbench</a>, go to the step that matters, press
      <strong>Share</strong>, and copy the HTML.
    </p>
  </div>
{/if}

<style>
  .frame {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100dvh;
  }

  .goals:has(:global(li)) {
    margin-bottom: 1rem;
  }

  .prose {
    max-width: 36rem;
    margin: auto;
    padding: 2rem 1rem;
  }
</style>
