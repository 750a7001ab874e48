<!-- @component The spectrum that an FM transmitter sends, with the parts that `txsubchans` has turned on. -->
<script lang="ts">
  import {
    V4L2_BAND_MODULATION_AM,
    V4L2_TUNER_SUB_MONO as MONO,
    V4L2_TUNER_SUB_RDS as RDS,
    V4L2_TUNER_SUB_STEREO as STEREO,
  } from '../../engines/v4l2/constants/radio.ts';
  import Figure from '../parts/Figure.svelte';
  import type { V4l2PanelProps } from './panels.ts';
  import Subchannels from './Subchannels.svelte';

  const { frame, act }: V4l2PanelProps = $props();
  const { txsubchans, bands, frequency } = $derived(frame.snapshot.modulators[0]);
  const flipped: number = $derived(txsubchans ^ (frame.previous?.modulators[0].txsubchans ?? txsubchans));
  const isAm: boolean = $derived(
    bands.some(
      (band) =>
        band.modulation === V4L2_BAND_MODULATION_AM &&
        frequency >= band.rangelow &&
        frequency <= band.rangehigh,
    ),
  );

  /** From and to are in kHz. The sum of both channels is always there. */
  const PARTS = [
    { name: 'Mono: L+R', from: 0, to: 15, height: 56, bit: 0, series: 5 },
    { name: 'Pilot', from: 18.7, to: 19.3, height: 34, bit: STEREO, series: 1 },
    { name: 'Stereo: L−R', from: 23, to: 53, height: 44, bit: STEREO, series: 1 },
    { name: 'RDS', from: 55, to: 59, height: 22, bit: RDS, series: 2 },
  ];
  const isOn = (bit: number): boolean => bit === 0 || (!isAm && (txsubchans & bit) !== 0);
</script>

<Figure
  label="The signal carries {PARTS.filter(({ bit }) => isOn(bit))
    .map(({ name }) => name)
    .join(', ')}"
  height={98}
>
  {#snippet children(width)}
    {@const x = (kilohertz: number): number => 4 + (kilohertz / 61) * (width - 8)}
    {#each PARTS as { name, from, to, height, bit, series } (name)}
      <g data-series={isOn(bit) ? series : 0} class:off={!isOn(bit)} class:fresh={flipped & bit}>
        <path
          d="M{x(from)} 78v{4 - height}q0-4 {Math.min(4, to - from)}-4H{x(to) -
            Math.min(4, to - from)}q{Math.min(4, to - from)} 0 {Math.min(4, to - from)} 4V78"
        />
        <text x={x((from + to) / 2)} y={72 - height}>{name}</text>
      </g>
    {/each}
    <path class="axis" d="M0 78H{width}" />
    {#each [0, 15, 19, 23, 38, 57] as tick (tick)}
      <text class="label" x={x(tick)} y="93">{tick}{tick === 38 ? ' kHz' : ''}</text>
    {/each}
  {/snippet}
</Figure>
{#if isAm}<p class="hint">This band is AM, which carries only mono. The bits are kept for FM.</p>{/if}
<Subchannels
  {frame}
  {act}
  arrangements={{ Mono: MONO, Stereo: STEREO, 'Mono + RDS': MONO | RDS, 'Stereo + RDS': STEREO | RDS }}
/>

<style>
  text {
    text-anchor: middle;
  }

  g text {
    fill: var(--tone);
    font-size: 11px;
    font-weight: 550;
  }

  g path {
    fill: var(--tone-soft);
    stroke: var(--tone);
    stroke-width: 1.5;
  }

  .off text {
    font-weight: 400;
    text-decoration: line-through;
  }

  .off path {
    fill: none;
    stroke-width: 1;
    stroke-dasharray: 3 3;
  }

  .fresh path {
    filter: drop-shadow(0 0 3px var(--changed-line));
  }

  .axis {
    stroke: var(--line-strong);
  }
</style>
