<!-- @component A ring too long to list, as one strip: its messages, its head and tail, and the part in view. -->
<script lang="ts">
  import Figure from '../parts/Figure.svelte';
  import { seriesOf } from '../parts/series.ts';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';
  import { runsOf } from './ring.ts';

  interface Props extends Pick<MailboxPanelProps, 'frame'> {
    side: number;
    /** The dwords that are listed above it. */
    inView: number[];
    selected: number;
    onselect: (dword: number) => void;
  }

  const { frame, side, inView, selected, onselect }: Props = $props();

  const [TOP, THICKNESS] = [13, 14];

  const { memory, ends } = $derived(frame.snapshot);
  const writer = $derived(ends[side]);
  const { header, ring } = $derived(writer);
  const slots: number = $derived(memory.dwords.length / 2 - 1);
  const runs = $derived(runsOf(frame.snapshot, side));
  const marks = $derived([
    { text: `head ${ends[1 - side].info.head}`, slot: ring.readAt - header.at, y: TOP - 4 },
    { text: `tail ${writer.info.tail}`, slot: ring.writeAt - header.at, y: TOP + THICKNESS + 12 },
  ]);
</script>

<div>
  <Figure
    label="All {slots} slots of the {titleOf(writer)}’s ring: {marks.map(({ text }) => text).join(', ')}"
    height={TOP + THICKNESS + 15}
    usualWidth={256}
  >
    {#snippet children(width)}
      {@const unit = width / slots}
      <rect class="trough" y={TOP} {width} height={THICKNESS} />
      {#each runs as { slot, length, message, isOffered, isDamaged } (slot)}
        <rect
          class="run"
          class:offered={isOffered}
          class:damaged={isDamaged}
          data-series={seriesOf(message)}
          x={(slot - 1) * unit}
          y={TOP + (isOffered || isDamaged ? 0 : THICKNESS / 2)}
          width={Math.max(isDamaged ? 2 : 1, length * unit)}
          height={isOffered || isDamaged ? THICKNESS : THICKNESS / 2}
        />
      {/each}
      <rect
        class="view"
        x={(inView[0] - header.at - 1) * unit - 1}
        y={TOP - 1}
        width={inView.length * unit + 2}
        height={THICKNESS + 2}
      />
      {#each marks as { text, slot, y }, at (at)}
        {@const x = (slot - 1) * unit}
        {@const isLate = x > width - 56}
        <path d="M{x} {at === 0 ? 1 : TOP}v{TOP + THICKNESS - 1}" />
        <text x={x + (isLate ? -4 : 4)} {y} text-anchor={isLate ? 'end' : 'start'}>{text}</text>
      {/each}
    {/snippet}
  </Figure>
  <input
    type="range"
    aria-label="Dword to show in the {titleOf(writer)}’s ring"
    min={header.at + 1}
    max={header.at + slots}
    bind:value={() => (inView.includes(selected) ? selected : inView[0]), onselect}
  />
</div>

<style>
  div {
    position: relative;
  }

  /* An unseen slider over the strip serves pointer, touch and keyboard alike. */
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: ew-resize;
  }

  div:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  .trough {
    fill: var(--surface);
    stroke: var(--line-strong);
  }

  .run {
    fill: var(--tone);
    opacity: 0.3;
  }

  .offered,
  .damaged {
    opacity: 1;
  }

  .damaged {
    fill: var(--error);
  }

  .view {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
  }

  path {
    stroke: var(--ink);
  }

  text {
    font-size: 10.5px;
    font-weight: 550;
  }
</style>
