<script lang="ts">
  import { hex } from '../../text/phrases.ts';
  import Badge from '../parts/Badge.svelte';
  import BitField from '../parts/BitField.svelte';
  import { headerFields, titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';

  const { frame, act }: MailboxPanelProps = $props();
  const { link, memory, ends } = $derived(frame.snapshot);
</script>

{#each ends as end (end.name)}
  {@const { at, label } = end.header}
  <p class="controls">
    <strong>{titleOf(end)}</strong>
    <Badge tone={/^(error|invalid)/.test(label) ? 'error' : 'neutral'}>{label}</Badge>
    <code>{hex(memory.dwords[at], 8)}</code>
    <span class="hint">at dword {at}</span>
    <button class="button small" onclick={() => act({ method: 'process', args: [end.name] })}>
      Process ({titleOf(end)})
    </button>
  </p>
  <BitField
    label="The {titleOf(end)}’s header"
    value={memory.dwords[at]}
    previous={frame.previous?.memory.dwords[at]}
    damaged={memory.damage[at]}
    fields={headerFields(link, end)}
    onflip={(bit) => act({ method: 'flip', args: [{ dword: at, bit }] })}
  />
{/each}
<p class="hint">Click a bit to flip it, then let the other end process.</p>

<style>
  .controls {
    margin-bottom: 0.3rem;
  }

  p:not(:first-child) {
    margin-top: 0.6rem;
  }

  button {
    margin-left: auto;
  }
</style>
