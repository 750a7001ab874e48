<script lang="ts">
  import { listed } from '../../text/phrases.ts';
  import Icon from '../parts/Icon.svelte';
  import { nameOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';

  const { frame, act }: Pick<MailboxPanelProps, 'frame' | 'act'> = $props();
  const interrupted = $derived(frame.snapshot.ends.filter((end) => end.isInterrupted));
</script>

<div class="controls">
  <button
    class="button"
    class:primary={interrupted.length > 0}
    onclick={() => act({ method: 'pump', args: [], play: true })}
  >
    <Icon name="play" /> Pump
  </button>
  <span class="hint">
    {#if interrupted.length > 0}
      A doorbell is waiting at the {listed(interrupted.map(nameOf))}. Pump lets the ends answer.
    {:else}
      All quiet: no end is interrupted.
    {/if}
  </span>
</div>

<style>
  div {
    flex-wrap: nowrap;
  }
</style>
