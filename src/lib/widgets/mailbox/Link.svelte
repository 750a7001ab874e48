<!-- @component Both ends and the memory between them. Messages travel down the left lane and up the right. -->
<script lang="ts">
  import { hex } from '../../text/phrases.ts';
  import BitField from '../parts/BitField.svelte';
  import EndCard from './EndCard.svelte';
  import { byteFields, headerFields, titleOf } from './fields.ts';
  import MemoryHalf from './MemoryHalf.svelte';
  import type { MailboxPanelProps } from './panels.ts';
  import PumpButtons from './PumpButtons.svelte';

  const { frame, act }: MailboxPanelProps = $props();
  const { link, memory, ends } = $derived(frame.snapshot);

  let chosen: number | undefined = $state();

  /** Until the reader chooses a dword, the bits are those of whatever is most worth flipping. */
  const dword: number = $derived.by(() => {
    if (chosen !== undefined && chosen < memory.dwords.length) return chosen;
    const { detail } = frame.step;
    if (detail?.kind === 'fault' && detail.dword !== undefined) return detail.dword;
    const inFlight = ends.flatMap(({ ring }) => ring.onOffer);
    return inFlight[1] ?? inFlight[0] ?? (ends.find(({ name }) => name === detail?.end) ?? ends[0]).header.at;
  });
  const headerOwner = $derived(ends.find(({ header }) => header.at === dword));
  const content: string = $derived.by(() => {
    if (headerOwner) return `${titleOf(headerOwner)} header`;
    return memory.messages[dword] ? `part of message #${memory.messages[dword]}` : 'unused';
  });
</script>

<div class="link">
  <EndCard {frame} {act} side={0} />
  <div class="memory">
    {#each ends as end, side (end.name)}
      <MemoryHalf {frame} {side} selected={dword} onselect={(at) => (chosen = at)} />
    {/each}
  </div>
  <EndCard {frame} {act} side={1} />

  <div class="bits">
    <p class="controls">
      {#if link === 'sm'}
        <label>
          Dword <input
            class="field"
            type="number"
            min="0"
            max="1023"
            step="1"
            bind:value={() => dword, (at) => (chosen = Math.max(0, Math.floor(at ?? 0)))}
          />
        </label>
      {:else}
        <strong>Dword {dword}</strong>
      {/if}
      <span class="hint">{content}. Click a bit to flip it.</span>
    </p>
    <BitField
      label="The bits of dword {dword}, {hex(memory.dwords[dword], 8)}"
      value={memory.dwords[dword]}
      previous={frame.previous?.memory.dwords[dword]}
      damaged={memory.damage[dword]}
      fields={headerOwner ? headerFields(link, headerOwner) : byteFields(memory.dwords[dword])}
      onflip={(bit) => act({ method: 'flip', args: [{ dword, bit }] })}
    />
  </div>
  <PumpButtons {frame} {act} />
</div>

<style>
  .link {
    --lane-gap: clamp(0.5rem, 4cqw, 1.5rem);
  }

  .memory {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--lane-gap);
    padding-inline: calc(0.6rem + 1px);
  }

  .bits {
    margin-block: 0.6rem 0.4rem;
  }

  .bits p {
    margin-bottom: 0.2rem;
    row-gap: 0;
  }

  input {
    width: 5em;
  }
</style>
