<!-- @component The topic's drawings of the current step. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Place } from '../../text/errors.ts';
  import { type LoadedPanel, loadPanels, panelsAtHand } from '../../widgets/registry.ts';
  import Notice from './Notice.svelte';
  import type { Player } from './player.svelte.ts';

  interface Props {
    player: Player;
    /** Which panels to draw. All that apply, if absent. */
    ids?: readonly string[];

    reveal?: (place: Place) => void;
  }

  const { player, ids, reveal }: Props = $props();
  const { frame } = $derived(player.playhead);
  const topic: string | undefined = $derived(frame?.step.topic);

  let loaded: { topic?: string; panels: LoadedPanel[] } = $state.raw(
    untrack(() => ({ topic, panels: panelsAtHand(topic, ids) })),
  );
  let hasFailed: boolean = $state(false);

  $effect(() => {
    if (!topic) return;
    const wanted = topic;
    let isWanted = true;
    loadPanels(wanted, ids).then(
      (panels) => isWanted && ([loaded, hasFailed] = [{ topic: wanted, panels }, false]),
      () => (hasFailed = true),
    );
    return () => (isWanted = false);
  });

  const shown: LoadedPanel[] = $derived(
    frame && loaded.topic === topic ? loaded.panels.filter(({ applies }) => applies?.(frame) ?? true) : [],
  );
</script>

<div class="panels">
  {#if hasFailed}<Notice
      tone="error"
      text="The widget could not be loaded. Check the connection, or reload the page."
    />{/if}
  {#each shown as { id, title, component: Panel } (`${topic}/${id}`)}
    <div class="panel" role="group" aria-label={title} data-panel={id}>
      {#if shown.length > 1}<p class="eyebrow" aria-hidden="true">{title}</p>{/if}
      {#if frame}
        <Panel
          {frame}
          {reveal}
          files={player.scenario.files}
          act={player.act}
          seek={(step) => player.playhead.seek(step)}
        />
      {/if}
    </div>
  {/each}
</div>

<style>
  .panels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 30rem), 1fr));
    gap: 1.1rem 2rem;
  }

  .panel {
    container-type: inline-size;
  }

  /* These are mostly out of view, where they need not be laid out at every step. */
  .panel:nth-child(n + 3) {
    content-visibility: auto;
    contain-intrinsic-height: auto 12rem;
    overflow-clip-margin: 1rem;
  }

  .eyebrow {
    margin-bottom: 0.35rem;
  }
</style>
