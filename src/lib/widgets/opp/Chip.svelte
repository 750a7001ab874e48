<!-- @component What the driver says about the chip: its version, bit by bit, and the name of its speed bin. -->
<script lang="ts">
  import type { Point, TableView } from '../../engines/opp/index.ts';
  import { hex } from '../../text/phrases.ts';
  import BitField from '../parts/BitField.svelte';
  import { reprobe } from './calls.ts';
  import Chips from './Chips.svelte';
  import { choice, viewWith } from './choice.svelte.ts';
  import type { OppPanelProps } from './panels.ts';
  import Picker from './Picker.svelte';
  import { changedIn } from './points.ts';

  const { frame, act }: OppPanelProps = $props();

  const MOST_LEVELS = 8;

  const view: TableView = $derived(choice.view(frame));
  const { supportedHw, propName } = $derived(view.table?.config ?? {});
  const before = $derived(
    frame.previous && viewWith(frame.previous, view.devices[0])?.table?.config.supportedHw,
  );
  const versions: number[] = $derived(
    supportedHw ?? Array(Math.min(MOST_LEVELS, view.device.hwLevels)).fill(0),
  );
  const changed: Set<string> = $derived(changedIn(frame, view));

  /** The OPPs that have the same `opp-supported-hw`. */
  const groups: Point[][] = $derived.by(() => {
    const byMask: Record<string, Point[]> = {};
    for (const point of view.points) (byMask[`<${point.supportedHw}>`] ??= []).push(point);
    return Object.values(byMask);
  });

  /** Enough bits for every mask but the catch-all. */
  function bitsAt(level: number): number {
    const masks = groups
      .flatMap(([{ supportedHw }]) => supportedHw ?? [])
      .filter((mask, at) => mask !== 0xffffffff && at % versions.length === level);
    const used = 32 - Math.clz32(masks.reduce((all, mask) => all | mask, versions[level]));
    return [4, 8, 16].find((bits) => bits >= used) ?? 32;
  }

  function flip(level: number, bit: number): void {
    act(reprobe(frame, view, { supportedHw: versions.with(level, (versions[level] ^ (1 << bit)) >>> 0) }));
  }
</script>

<Picker {frame} />
{#if versions.length > 0}
  <div class="controls">
    <p>
      Chip version: <strong class="mono">
        {supportedHw?.map((part) => hex(part)).join(', ') ?? 'none given'}
      </strong>
    </p>
    <button
      class="button small"
      disabled={!supportedHw}
      onclick={() => act(reprobe(frame, view, { supportedHw: undefined }))}
    >
      Give no version
    </button>
  </div>
  <div class="levels">
    {#each versions as value, level (level)}
      {@const bits = bitsAt(level)}
      <div style:flex-basis="{bits * 32}px">
        <BitField
          label="Number {level + 1} of the chip version"
          {value}
          {bits}
          previous={frame.previous ? (before?.[level] ?? 0) : value}
          fields={[
            {
              name: versions.length > 1 ? `number ${level + 1}` : 'version',
              shift: 0,
              width: bits,
              shown: hex(value),
            },
          ]}
          onflip={(bit) => flip(level, bit)}
        />
      </div>
    {/each}
  </div>
  <div class="masks">
    <span class="hint">opp-supported-hw</span>
    <span class="hint">OPPs</span>
    {#each groups as points (points[0].id)}
      <div class="cells mono">
        {#each points[0].supportedHw ?? [] as mask, at (at)}
          {@const level = at % versions.length}
          {@const bits = bitsAt(level)}
          <span>
            {hex(mask)}
            {#if bits <= 16}
              <span class="binary" aria-hidden="true">
                {#each { length: bits }, column}
                  {@const bit = 1 << (bits - 1 - column)}
                  <i class:common={mask & versions[level] & bit}>{mask & bit ? 1 : 0}</i>
                {/each}
              </span>
            {/if}
          </span>
        {:else}
          none
        {/each}
      </div>
      <Chips {points} {changed} />
    {/each}
  </div>
  <p class="hint">Click a bit to flip it. A boxed bit is set in both the mask and the version.</p>
{/if}
{#if view.device.propNames.length > 0}
  <div class="controls names" role="group" aria-label="Name of the speed bin">
    Speed bin
    {#each [...view.device.propNames, undefined] as name (name)}
      <button
        class="button small"
        aria-pressed={name === propName}
        onclick={() => act(reprobe(frame, view, { propName: name }))}
      >
        {name ?? 'no name'}
      </button>
    {/each}
  </div>
{:else if versions.length === 0}
  <p class="hint">The OPPs of {view.devices[0]} are the same on every chip.</p>
{/if}

<style>
  .controls p {
    flex: 1;
  }

  .levels {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem 1.2rem;
    margin: 0.4rem 0;
  }

  .levels div {
    min-width: 0;
    max-width: 100%;
  }

  .masks {
    display: grid;
    grid-template-columns: fit-content(55%) 1fr;
    gap: 0.35rem 1rem;
    align-items: baseline;
    margin-bottom: 0.5rem;
  }

  .cells {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.8rem;
    font-size: 0.75rem;
  }

  .binary {
    display: inline-flex;
    color: var(--muted);
  }

  i {
    padding: 0 0.12em;
    border: 1px solid transparent;
    border-radius: 3px;
    font-style: normal;
  }

  .common {
    border-color: var(--good);
    background: var(--good-soft);
    color: var(--good);
    font-weight: 700;
  }

  .hint + .names {
    margin-top: 0.6rem;
  }
</style>
