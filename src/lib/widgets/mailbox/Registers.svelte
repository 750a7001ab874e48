<!-- @component Each end's doorbell register, and where the shared memory lies among its addresses. -->
<script lang="ts">
  import { DOORBELL } from '../../engines/mailbox/constants.ts';
  import type { EndSnapshot } from '../../engines/mailbox/index.ts';
  import { hex } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';
  import PumpButtons from './PumpButtons.svelte';

  const { frame, act }: MailboxPanelProps = $props();
  const { ends, memory } = $derived(frame.snapshot);

  const BITS: [name: string, mask: number][] = [
    ['interrupts on', DOORBELL.INTERRUPT_ENABLE],
    ['ACK pending', DOORBELL.ACK_INTERRUPT],
    ['REQ pending', DOORBELL.REQ_INTERRUPT],
  ];

  const isSet = ({ info }: EndSnapshot, mask: number): boolean =>
    mask === DOORBELL.INTERRUPT_ENABLE ? info.irq_on : (info.irq & mask) !== 0;
</script>

{#each ends as end, side (end.name)}
  {@const { registers, header } = end}
  {@const before = frame.previous?.ends[side] ?? end}
  {@const summary = BITS.map(([name, mask]) => `${name} ${Number(isSet(end, mask))}`).join(', ')}
  <div class="end">
    <p class="controls">
      <strong>{titleOf(end)}</strong>
      <span class="hint">doorbell <code>{hex(registers.doorbell, 5)}</code></span>
      <span class="hint">own header <code>{hex(registers.memory + header.at, 5)}</code></span>
      <span class="hint">
        memory <code>{hex(registers.memory, 5)}–{hex(registers.memory + memory.dwords.length - 1, 5)}</code>
      </span>
    </p>
    <Figure label="{titleOf(end)} doorbell: {summary}" height={42}>
      {#snippet children(width)}
        {@const cell = width / BITS.length}
        {#each BITS as [name, mask], at (name)}
          {@const now = isSet(end, mask)}
          <g class:set={now} class:fresh={now !== isSet(before, mask)} transform="translate({at * cell} 0)">
            <rect x="1.5" y="0.5" width={cell - 3} height="24" rx="4" />
            <text class="mono" x={cell / 2} y="17">{Number(now)}</text>
            <text class="label" x={cell / 2} y="38">{hex(mask, 2)} {name}</text>
          </g>
        {/each}
      {/snippet}
    </Figure>
  </div>
{/each}
<PumpButtons {frame} {act} />

<style>
  .end {
    margin-bottom: 0.7rem;
  }

  p {
    margin-bottom: 0.3rem;
    row-gap: 0;
  }

  text {
    text-anchor: middle;
  }

  rect {
    fill: var(--surface);
    stroke: var(--line-strong);
  }

  .set rect {
    fill: var(--accent-soft);
    stroke: var(--accent);
  }

  .fresh rect {
    fill: var(--changed);
  }
</style>
