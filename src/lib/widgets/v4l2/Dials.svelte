<!-- @component Each modulator, or the tuner, as a dial, marked in hertz above and in its own units below. -->
<script lang="ts">
  import type { Band, DialView } from '../../engines/v4l2/snapshot.ts';
  import { hertzPerUnit } from '../../engines/v4l2/units.ts';
  import { grouped, hertz } from '../../text/phrases.ts';
  import { multiples, roundStep } from '../parts/ticks.ts';
  import { submitted } from './calls.ts';
  import type { V4l2PanelProps } from './panels.ts';
  import Ruler from './Ruler.svelte';
  import { tune } from './tuning.ts';

  const { frame, act, isTuner }: V4l2PanelProps & { isTuner?: boolean } = $props();

  const dialsOf = (snapshot?: V4l2PanelProps['frame']['snapshot']): DialView[] =>
    (isTuner ? snapshot?.tuner && [snapshot.tuner] : snapshot?.modulators) ?? [];
  const has = (band: Band, frequency: number): boolean =>
    frequency >= band.rangelow && frequency <= band.rangehigh;
  const typed: Record<number, HTMLInputElement> = $state({});
</script>

<div class="dials">
  {#each dialsOf(frame.snapshot) as dial, at (at)}
    {@const { frequency, asked = frequency } = dial}
    {@const unit = hertzPerUnit(dial.capability)}
    {@const band = dial.bands.find((candidate) => has(candidate, frequency)) ?? dial.bands[0]}
    {@const span = (band.rangehigh - band.rangelow) * unit}
    {@const step = Math.ceil(roundStep(span / 900) / unit)}
    {@const isFresh = frequency !== (dialsOf(frame.previous)[at] ?? dial).frequency}
    <div class="dial">
      <p class="controls">
        <strong class:changed={isFresh}>{hertz(frequency * unit)}</strong>
        <span class="mono">= {grouped(frequency)} × {hertz(unit)}</span>
        <span class="hint name">{dial.name}, {dial.path}</span>
      </p>
      <Ruler
        label="Tune {dial.name}"
        reading="{hertz(frequency * unit)}, {frequency} units"
        min={Math.floor(band.rangelow / step) * step}
        max={Math.ceil(band.rangehigh / step) * step}
        {step}
        value={frequency}
        height={66}
        onslide={(value, gesture) => tune({ frame, act }, dial, value, gesture)}
      >
        {#snippet children(x, width)}
          {@const major = roundStep((span * 88) / width)}
          <rect y="17" {width} height="32" rx="6" />
          {#each multiples(major / 10, band.rangelow * unit, band.rangehigh * unit) as tick (tick)}
            {@const left = x(tick / unit)}
            <path d={tick % major ? `M${left} 28v10` : `M${left} 17v32`} />
            {#if tick % major === 0 && left > 34 && left < width - 34}
              <text x={left} y="11">{hertz(tick)}</text>
              <text class="label" x={left} y="63">{grouped(Math.round(tick / unit))}</text>
            {/if}
          {/each}
          <g transform="translate({x(frequency)} 33)"><path d="M0-19v38" /><circle r="7" /></g>
        {/snippet}
      </Ruler>
      <form class="controls" onsubmit={submitted(() => tune({ frame, act }, dial, typed[at].valueAsNumber))}>
        {#each dial.bands.length > 1 ? dial.bands : [] as other, index (index)}
          <button
            type="button"
            class="button small"
            aria-pressed={other === band}
            onclick={() => tune({ frame, act }, dial, Math.round((other.rangelow + other.rangehigh) / 2))}
          >
            {(other.rangelow * unit) / 1e6}–{(other.rangehigh * unit) / 1e6} MHz
          </button>
        {/each}
        <label>
          Units <input class="field" type="number" required value={asked} bind:this={typed[at]} />
        </label>
        <button class="button small" aria-label="Tune {dial.name} to these units">Tune</button>
        {#if asked !== frequency}<span class="missed">{hertz(asked * unit)} is in no band</span>{/if}
      </form>
    </div>
  {/each}
</div>

<style>
  .dials,
  .dial {
    display: grid;
    gap: 0.35rem;
  }

  .dials {
    gap: 1rem;
  }

  p {
    align-items: baseline;
    row-gap: 0;
  }

  strong {
    font-size: 1.25rem;
    font-variant-numeric: tabular-nums;
  }

  .name {
    margin-left: auto;
  }

  input {
    width: 8.5em;
  }

  .missed {
    color: var(--warning);
  }

  rect {
    fill: var(--sunken);
  }

  path {
    stroke: var(--line-strong);
  }

  text {
    font-size: 11px;
    text-anchor: middle;
  }

  g * {
    fill: var(--surface);
    stroke: var(--accent);
    stroke-width: 2.5;
  }
</style>
