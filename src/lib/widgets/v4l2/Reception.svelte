<!-- @component A close-up of the dial around what the receiver hears: signal, and where stereo and RDS hold. -->
<script lang="ts">
  import { V4L2_TUNER_SUB_RDS, V4L2_TUNER_SUB_STEREO } from '../../engines/v4l2/constants/radio.ts';
  import { hertzPerUnit } from '../../engines/v4l2/units.ts';
  import Badge from '../parts/Badge.svelte';
  import { hertz } from '../../text/phrases.ts';
  import type { V4l2PanelProps } from './panels.ts';
  import Ruler from './Ruler.svelte';
  import { tune } from './tuning.ts';

  const { frame, act }: V4l2PanelProps = $props();
  const tuner = $derived(frame.snapshot.tuner!);
  const { source, frequency: centre, reach, signal, afc, rxsubchans } = $derived(tuner.reception);
  const unit: number = $derived(hertzPerUnit(tuner.capability));
  const percent: number = $derived(Math.round(signal / 655.35));
  const zones = $derived([
    { name: 'Stereo', extent: reach.stereo, isOn: rxsubchans & V4L2_TUNER_SUB_STEREO },
    { name: 'RDS', extent: reach.rds, isOn: rxsubchans & V4L2_TUNER_SUB_RDS },
  ]);
</script>

<p class="controls">
  <strong class:changed={signal !== (frame.previous?.tuner?.reception.signal ?? signal)}>
    Signal {percent}%
  </strong>
  {#each zones as { name, isOn } (name)}
    <Badge tone={isOn ? 'good' : 'neutral'}>{name} {isOn ? 'on' : 'off'}</Badge>
  {/each}
  <span class="hint">afc {afc}, from {source === 'station' ? 'a station' : 'the transmitter'}</span>
</p>
<Ruler
  label="Fine-tune the receiver"
  reading="{hertz(tuner.frequency * unit)}, signal {percent}%"
  min={centre - reach.signal}
  max={centre + reach.signal}
  step={reach.signal / 20}
  value={tuner.frequency}
  height={112}
  onslide={(value, gesture) => tune({ frame, act }, tuner, value, gesture)}
>
  {#snippet children(x, width)}
    <path class="signal" d="M{x(-Infinity)} 94L{x(centre)} 12L{x(Infinity)} 94z" />
    {#each zones as { name, extent }, row (name)}
      {#if extent}
        <g data-series={row + 1}>
          <rect
            x={x(centre - extent)}
            y={75 - row * 19}
            width={x(centre + extent) - x(centre - extent)}
            height="16"
            rx="3"
          />
          <text x={x(centre - extent) + 5} y={87 - row * 19}>{name}</text>
        </g>
      {/if}
    {/each}
    <g class="needle" transform="translate({x(tuner.frequency)} 0)">
      <path d="M0 6v88" /><circle r="6" cy={94 - percent * 0.82} />
    </g>
    <text class="label" y="109">−{hertz(reach.signal * unit)}</text>
    <text x={width / 2} y="109" text-anchor="middle">{hertz(centre * unit)}</text>
    <text class="label" x={width} y="109" text-anchor="end">+{hertz(reach.signal * unit)}</text>
  {/snippet}
</Ruler>

<style>
  .signal {
    fill: var(--sunken);
    stroke: var(--line-strong);
  }

  rect {
    fill: var(--tone-soft);
    stroke: var(--tone);
  }

  g text {
    fill: var(--tone);
    font-size: 11px;
  }

  .needle * {
    fill: var(--surface);
    stroke: var(--accent);
    stroke-width: 2.5;
  }
</style>
