<!-- @component The half of the shared memory that one end writes: its header, and seven of its data slots. -->
<script lang="ts">
  import { hexDigits } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import { pressable } from '../parts/pressable.ts';
  import { seriesOf } from '../parts/series.ts';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';
  import RingStrip from './RingStrip.svelte';

  interface Props extends Pick<MailboxPanelProps, 'frame'> {
    side: number;
    selected: number;
    onselect: (dword: number) => void;
  }

  const { frame, side, selected, onselect }: Props = $props();

  const [ROW, GAP, SLOTS_SHOWN] = [24, 22, 7];
  const [ROWS_END, STRIP] = [GAP + (SLOTS_SHOWN + 1) * ROW, 46];

  const { memory, ends } = $derived(frame.snapshot);
  const [writer, reader] = $derived([ends[side], ends[1 - side]]);
  const { header, ring } = $derived(writer);
  const slots: number = $derived(memory.dwords.length / 2 - 1);

  const height: number = $derived(ROWS_END + (slots > SLOTS_SHOWN ? STRIP : 0) + GAP);

  /** A long ring is shown from the chosen dword, or else from what is on offer. */
  const rows: number[] = $derived.by(() => {
    const isMine = selected > header.at && selected <= header.at + slots;
    const focus = (ring.onOffer[0] ?? ring.writeAt - SLOTS_SHOWN + 1) - header.at;
    const isInView = !isMine || (selected - header.at >= focus && selected - header.at < focus + SLOTS_SHOWN);
    const first = Math.max(1, Math.min(isInView ? focus : selected - header.at, slots - SLOTS_SHOWN + 1));
    return [header.at, ...Array.from({ length: SLOTS_SHOWN }, (_, row) => header.at + first + row)];
  });

  const grew = (index: number, counter: 'tx_mbmem_pulled' | 'rx_mbmem_pushed'): boolean =>
    ends[index].stats[counter] > (frame.previous?.ends[index].stats[counter] ?? Infinity);

  const crossings = $derived([
    {
      text: `${titleOf(writer)} writes`,
      isActive: grew(side, 'tx_mbmem_pulled'),
      y: side === 0 ? 0 : height - GAP,
    },
    {
      text: `${titleOf(reader)} reads`,
      isActive: grew(1 - side, 'rx_mbmem_pushed'),
      y: side === 0 ? height - GAP : 0,
    },
  ]);

  function markers(dword: number, isRoomy: boolean): string {
    const head = dword === ring.readAt && (isRoomy ? `head ${reader.info.head}` : 'H');
    const tail = dword === ring.writeAt && (isRoomy ? `tail ${writer.info.tail}` : 'T');
    return [head, tail].filter(Boolean).join(isRoomy ? ', ' : ' ');
  }

  function contentOf(dword: number): string {
    if (dword === header.at) return header.label;
    return memory.messages[dword] ? `#${memory.messages[dword]}` : '';
  }
</script>

<div class="half">
  <Figure label="The {titleOf(writer)}’s half of the shared memory" {height} usualWidth={256} interactive>
    {#snippet children(width)}
      {@const isRoomy = width > 215}
      {#each crossings as { text, isActive, y } (text)}
        <g class="crossing" class:active={isActive} transform="translate({isRoomy ? 62 : 40} {y})">
          <path d={side === 0 ? 'M0 2v17m-4-5 4 5 4-5' : 'M0 20V3m-4 5 4-5 4 5'} />
          <text class="label" x="10" y="15">{text}</text>
        </g>
      {/each}
      {#each rows as dword, row (row)}
        {@const value = hexDigits(memory.dwords[dword], 8)}
        {@const isDamaged = memory.damage[dword] !== 0}
        {@const mark = markers(dword, isRoomy)}
        {@const left = slots > SLOTS_SHOWN ? 35 : isRoomy ? 26 : 19}
        <g
          class="row"
          class:header={row === 0}
          class:offered={ring.onOffer.includes(dword)}
          class:selected={dword === selected}
          class:damaged={isDamaged}
          data-series={seriesOf(memory.messages[dword])}
          transform="translate(0 {GAP + row * ROW})"
          {...pressable(
            `Dword ${dword}: ${value} ${contentOf(dword)} ${markers(dword, true)}${isDamaged ? ' damaged' : ''}`,
            () => onselect(dword),
          )}
          role="button"
          aria-pressed={dword === selected}
          tabindex={row === 0 ? 0 : -1}
        >
          <rect class="cell" x="0.5" y="1" width={width - 1} height={ROW - 2} rx="4" />
          {#if frame.previous && frame.previous.memory.dwords[dword] !== memory.dwords[dword]}
            <rect class="fresh" x={left - 2} y="4" width="62" height={ROW - 8} rx="3" />
          {/if}
          <text class="label" x={left - 5} y="16" text-anchor="end">{dword}</text>
          <text class="mono value" x={left} y="16">{value}</text>
          <text class="content" x={left + 64} y="16">
            {row === 0 && !isRoomy
              ? header.label
                  .replace('disconnect', 'disc.')
                  .replace('version ', 'v')
                  .replace(/^error.*/, 'error')
              : contentOf(dword)}{row === 0 && isRoomy ? ' header' : ''}{isDamaged ? ' ✗' : ''}
          </text>
          {#if mark}<text class="marker" x={width - 6} y="16">{isRoomy ? '◂ ' : ''}{mark}</text>{/if}
        </g>
      {/each}
    {/snippet}
  </Figure>
  {#if slots > SLOTS_SHOWN}
    <div class="strip" style:top="{ROWS_END + 3}px">
      <RingStrip {frame} {side} inView={rows.slice(1)} {selected} {onselect} />
    </div>
  {/if}
</div>

<style>
  .half {
    position: relative;
    min-width: 0;
  }

  .strip {
    position: absolute;
    inset-inline: 0;
  }

  .crossing path {
    fill: none;
    stroke: var(--line-strong);
    stroke-width: 1.5;
  }

  .crossing.active path {
    stroke: var(--accent);
    stroke-width: 2.5;
  }

  .crossing.active text {
    fill: var(--accent);
    font-weight: 650;
  }

  .cell {
    fill: var(--surface);
    stroke: var(--line);
  }

  .header .cell {
    fill: var(--sunken);
    stroke: var(--line-strong);
  }

  .offered .cell {
    fill: var(--tone-soft);
    stroke: var(--tone);
  }

  .row:hover .cell,
  .selected .cell {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .damaged .cell {
    stroke: var(--error);
    stroke-width: 2;
    stroke-dasharray: 4 2;
  }

  .fresh {
    fill: var(--changed);
  }

  .row:not(.offered, .header) :is(.value, .content) {
    fill: var(--muted);
    font-weight: 400;
  }

  .content {
    fill: var(--tone);
    font-size: 11px;
    font-weight: 650;
  }

  .marker {
    font-size: 10.5px;
    font-weight: 550;
    text-anchor: end;
  }
</style>
