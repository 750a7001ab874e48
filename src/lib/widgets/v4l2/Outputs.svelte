<!-- @component The device from behind: a socket for each video and audio output, with a plug in the current ones. -->
<script lang="ts">
  import {
    VIDIOC_ENUMOUTPUT,
    VIDIOC_G_STD,
    VIDIOC_S_AUDOUT,
    VIDIOC_S_OUTPUT,
  } from '../../engines/v4l2/constants/requests.ts';
  import type { OutputEntry } from '../../engines/v4l2/snapshot.ts';
  import Figure from '../parts/Figure.svelte';
  import { pressable } from '../parts/pressable.ts';
  import { shortened } from '../../text/phrases.ts';
  import { callOn, indexRead, type Ioctl, listOn } from './calls.ts';
  import type { V4l2PanelProps } from './panels.ts';
  import Standard from './Standard.svelte';

  const { frame, act }: V4l2PanelProps = $props();
  const { path, entries, current, audioOutputs, currentAudio } = $derived(frame.snapshot.outputs!);
  const before = $derived(frame.previous?.outputs);

  const ring = (radius: number): string =>
    `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  const SHAPES = {
    aerial: `M-9-16H9L18 0 9 16H-9L-18 0z${ring(10)}M0 0h.1`,
    sVideo: `${ring(16)}M-6-6h.1M6-6h.1M-9 2h.1M9 2h.1M-3 9H3`,
    digital: 'M-22-8H22V2L15 9H-15L-22 2zM-14-1H14',
    overlay: 'M-18-13H10V7H-18zM-8-5H18V14H-8z',
    phono: ring(13) + ring(4),
  };
  const KINDS = ['', 'modulator', 'analog', 'overlay'];
  const ROW_HEIGHT = 122;

  function shapeOf({ type, name, std }: OutputEntry): string {
    if (KINDS[type] !== 'analog') return KINDS[type] === 'overlay' ? SHAPES.overlay : SHAPES.aerial;
    return /s-video/i.test(name) ? SHAPES.sVideo : std ? SHAPES.phono : SHAPES.digital;
  }

  const sockets = $derived([
    ...entries.map((entry, index) => ({
      name: entry.name,
      title: `Output ${index}`,
      note: KINDS[entry.type],
      shape: shapeOf(entry),
      isCurrent: index === current,
      isFresh:
        index === indexRead(frame, 'ENUMOUTPUT') ||
        (index === current && index !== (before?.current ?? index)),
      isBarred: false,
      select: [{ VIDIOC_S_OUTPUT }, { value: index }] as Ioctl,
    })),
    ...audioOutputs.map((name, index) => {
      const isBarred = !((entries[current].audioset >>> index) & 1);
      const isCurrent = index === currentAudio && !isBarred;
      return {
        name,
        title: `Audio ${index}`,
        note: isBarred ? 'not in audioset' : 'in audioset',
        shape: SHAPES.phono,
        isCurrent,
        isFresh: isCurrent && index !== (before?.currentAudio ?? index),
        isBarred,
        select: [{ VIDIOC_S_AUDOUT }, { index }] as Ioctl,
      };
    }),
  ]);
  const columnsFor = (width: number): number => Math.min(sockets.length, Math.floor(width / 78));
  const heightFor = (width: number): number => Math.ceil(sockets.length / columnsFor(width)) * ROW_HEIGHT + 8;
</script>

<Figure label="The outputs" interactive height={heightFor}>
  {#snippet children(width)}
    {@const columns = columnsFor(width)}
    {@const pitch = (width - 8) / columns}
    <rect class="plate" x="0.5" y="0.5" width={width - 1} height={heightFor(width) - 1} rx="10" />
    {#each sockets as { name, title, note, shape, isCurrent, isFresh, isBarred, select }, at (title)}
      <g
        class:current={isCurrent}
        class:fresh={isFresh}
        class:barred={isBarred}
        transform="translate({4 + ((at % columns) + 0.5) * pitch} {54 +
          Math.floor(at / columns) * ROW_HEIGHT})"
        aria-pressed={isCurrent}
        {...pressable(`Select ${title}, ${name}`, () => callOn({ frame, act }, path, [select]))}
      >
        <rect x={1 - pitch / 2} y="-48" width={pitch - 2} height={ROW_HEIGHT - 4} rx="7" />
        <text class="label" y="-29">{title}</text>
        <path d={shape} />
        <text class="name" y="34">{shortened(name, Math.floor(pitch / 5.8))}</text>
        <text class="label" y="48">{note}</text>
        {#if isCurrent}<text class="mark" y="63">▲ current</text>{/if}
      </g>
    {/each}
  {/snippet}
</Figure>
<div class="controls">
  <Standard {frame} {act} />
  <button class="button small" onclick={() => callOn({ frame, act }, path, [[{ VIDIOC_G_STD }, {}]])}>
    Read the standard
  </button>
  <button
    class="button small"
    onclick={() => listOn({ frame, act }, path, [{ VIDIOC_ENUMOUTPUT }, {}], entries.length)}
  >
    List the outputs
  </button>
</div>

<style>
  div {
    margin-top: 0.5rem;
  }

  .plate {
    fill: var(--sunken);
    stroke: var(--line-strong);
  }

  g rect {
    fill: transparent;
  }

  g:hover rect {
    fill: var(--accent-soft);
  }

  g.fresh rect {
    fill: var(--changed);
  }

  g text {
    font-size: 10.5px;
    text-anchor: middle;
  }

  .name {
    font-weight: 600;
  }

  .mark {
    fill: var(--accent);
  }

  path {
    fill: var(--surface);
    stroke: var(--muted);
    stroke-width: 2.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .current path {
    fill: var(--accent-soft);
    stroke: var(--accent);
  }

  .barred path {
    opacity: 0.35;
  }
</style>
