<!-- @component Every sysctl as a control. A slider stays in range, and the number beside it may leave it. -->
<script lang="ts">
  import { type Sysctl, SYSCTLS } from '../../engines/xfs/sysctl/table.ts';
  import { grouped } from '../../text/phrases.ts';
  import Badge from '../parts/Badge.svelte';
  import type { XfsPanelProps } from './panels.ts';

  const { frame, act }: XfsPanelProps = $props();

  const NOTCHES = 200;
  const UNITS = { centiseconds: ' cs', seconds: ' s' };

  const { sysctls, kernel } = $derived(frame.snapshot);
  const present: Sysctl[] = $derived(SYSCTLS.filter(({ name, aliasOf }) => name in sysctls && !aliasOf));
  const current: string | undefined = $derived(
    frame.step.detail?.kind === 'sysctl' ? frame.step.detail.name : undefined,
  );

  const isMarked = (name: string): boolean =>
    name === current || sysctls[name] !== (frame.previous?.sysctls ?? sysctls)[name];
  const write = (name: string, value: number, gesture?: string): void =>
    act({ method: 'sysctl', args: [name, value], peer: 'all' }, gesture);

  /** The timers span several powers of ten, so their sliders go by ratio. */
  function scaleOf({ min, max, unit }: Sysctl): {
    low: number;
    high: number;
    toNotch: (value: number) => number;
    toValue: (notch: number) => number;
  } {
    if (!unit) return { low: min, high: max[kernel], toNotch: (value) => value, toValue: (notch) => notch };
    const ratio = max[kernel] / min;
    return {
      low: 0,
      high: NOTCHES,
      toNotch: (value) => Math.round((NOTCHES * Math.log(value / min)) / Math.log(ratio)),
      toValue: (notch) => Math.round(min * ratio ** (notch / NOTCHES)),
    };
  }

  function ontyped(name: string, input: HTMLInputElement): void {
    if (Number.isSafeInteger(input.valueAsNumber)) write(name, input.valueAsNumber);
    // A refused write leaves the old value, and so does the field.
    input.value = String(sysctls[name]);
  }
</script>

{#snippet others(name: string)}
  {#if name === current && frame.step.tone === 'error'}<Badge tone="error">refused</Badge>{/if}
  {#each frame.peers as { engine, snapshot } (engine)}
    {#if snapshot.sysctls[name] !== sysctls[name]}<Badge tone="warning">
        {snapshot.kernel} has {snapshot.sysctls[name]}
      </Badge>{/if}
  {/each}
{/snippet}

{#each present.filter(({ max }) => max[kernel] > 1) as sysctl (sysctl.name)}
  {@const { name, min, max, unit } = sysctl}
  {@const { low, high, toNotch, toValue } = scaleOf(sysctl)}
  <div class="row" class:changed={isMarked(name)}>
    <span class="name"><code>{name}</code> {@render others(name)}</span>
    <input
      type="range"
      min={low}
      max={high}
      value={toNotch(sysctls[name])}
      aria-label={name}
      aria-valuetext="{sysctls[name]} {unit ?? ''}"
      oninput={({ currentTarget }) => write(name, toValue(currentTarget.valueAsNumber), name)}
    />
    <input
      class="field"
      type="number"
      value={sysctls[name]}
      aria-label="{name}, as a number"
      onchange={({ currentTarget }) => ontyped(name, currentTarget)}
    />
    <span class="hint">{min}–{grouped(max[kernel])}{unit ? UNITS[unit] : ''}</span>
  </div>
{/each}

<div class="switches">
  {#each present.filter(({ max, name }) => max[kernel] === 1 && name !== 'stats_clear') as { name } (name)}
    <label class:changed={isMarked(name)}>
      <input
        type="checkbox"
        checked={sysctls[name] === 1}
        onchange={({ currentTarget }) => write(name, +currentTarget.checked)}
      />
      <code>{name}</code>
      {@render others(name)}
    </label>
  {/each}
  <span>
    <button class="button small" onclick={() => write('stats_clear', 1)}><code>stats_clear</code></button>
  </span>
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 5.2rem 5.8rem;
    gap: 0 0.5rem;
    align-items: center;
    padding: 0.1rem 0.25rem;
  }

  .name {
    grid-column: 1 / -1;
  }

  code {
    font-size: 0.75rem;
  }

  input[type='range'] {
    width: 100%;
    min-height: 1.5rem;
    margin: 0;
  }

  .hint {
    white-space: nowrap;
  }

  .switches {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr));
    margin-top: 0.4rem;
  }

  label {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15rem;
    align-items: center;
    min-height: 1.6rem;
  }

  @container (width >= 30rem) {
    .row {
      grid-template-columns: 13.3rem minmax(0, 1fr) 5.2rem 5.8rem;
    }

    .name {
      grid-column: auto;
    }
  }
</style>
