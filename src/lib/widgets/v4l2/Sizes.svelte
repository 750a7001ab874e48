<!-- @component A pad's frame sizes as nested boxes, with the active one filled and a missed request dashed. -->
<script lang="ts">
  import {
    VIDIOC_SUBDEV_ENUM_FRAME_SIZE,
    VIDIOC_SUBDEV_S_FMT,
  } from '../../engines/v4l2/constants/requests.ts';
  import { dimensions, isSameSize, type Size } from '../../engines/v4l2/units.ts';
  import Figure from '../parts/Figure.svelte';
  import { callOn, indexRead, listOn, submitted } from './calls.ts';
  import { nameOfCode, spelledCode, whichFor } from './pads.ts';
  import type { V4l2PanelProps } from './panels.ts';

  const { frame, act }: V4l2PanelProps = $props();
  const subdev = $derived(frame.snapshot.subdev!);
  const { path, formats, lastSize } = $derived(subdev);

  let chosenPad: number = $state(0);
  const pad: number = $derived(Math.min(chosenPad, formats.length - 1));
  const active = $derived(formats[pad]);
  let width: number = $derived(active.width);
  let height: number = $derived(active.height);

  const trial = $derived(frame.snapshot.handles.at(-1)?.tryFormats[pad]);
  const missed: Size | undefined = $derived(
    lastSize?.pad === pad && !isSameSize(lastSize.asked, lastSize.granted) ? lastSize.asked : undefined,
  );
  const listed: Size[] = $derived(
    subdev.sizes.map((range) => ({ width: range.max_width, height: range.max_height })),
  );
  const largest: Size = $derived({
    width: Math.max(...listed.map((size) => size.width)),
    height: Math.max(...listed.map((size) => size.height)),
  });
  const listedNow: number | undefined = $derived(indexRead(frame, 'FRAME_SIZE'));
  const scaleFor = (room: number): number => Math.min((room - 2) / largest.width, 190 / largest.height);
  const hasChanged = (at: number): boolean =>
    JSON.stringify(formats[at]) !== JSON.stringify((frame.previous?.subdev ?? subdev).formats[at]);

  function ask(size: Size, isTrial: boolean = false, code: number = active.code): void {
    const format = { code: spelledCode(subdev, code), width: size.width, height: size.height };
    callOn({ frame, act }, path, [
      [{ VIDIOC_SUBDEV_S_FMT }, { ...(pad > 0 && { pad }), which: whichFor(isTrial), format }],
    ]);
  }

  function list(): void {
    const struct = {
      ...(pad > 0 && { pad }),
      which: whichFor(false),
      code: spelledCode(subdev, active.code),
    };
    listOn({ frame, act }, path, [{ VIDIOC_SUBDEV_ENUM_FRAME_SIZE }, struct], listed.length);
  }
</script>

<div class="sizes">
  <Figure
    label="Active size {dimensions(active)}, of at most {dimensions(largest)}"
    usualWidth={270}
    height={(room) => largest.height * scaleFor(room) + 4}
  >
    {#snippet children(room)}
      {@const scale = scaleFor(room)}
      {#snippet box(size: Size, kind: string)}
        <rect
          class={kind}
          x="1"
          y="1"
          width={Math.min(size.width, largest.width * 1.02) * scale}
          height={Math.min(size.height, largest.height * 1.02) * scale}
        />
      {/snippet}
      {@render box(largest, 'ground')}
      {#if listed[listedNow ?? -1]}{@render box(listed[listedNow ?? -1], 'fresh')}{/if}
      {@render box(active, hasChanged(pad) ? 'active fresh' : 'active')}
      {#each listed as size, index (index)}
        {@render box(size, '')}
        {#if size.width * scale > 90 && listed.every((other) => other.height >= size.height || (size.height - other.height) * scale > 13)}
          <text class="label" x={size.width * scale - 3} y={size.height * scale - 3}>{dimensions(size)}</text>
        {/if}
      {/each}
      {#if trial && !isSameSize(trial, active)}{@render box(trial, 'trial')}{/if}
      {#if missed}{@render box(missed, 'missed')}{/if}
    {/snippet}
  </Figure>
  <div class="facts">
    {#each formats as format, at (at)}
      <p class="key active">
        Active{formats.length > 1 ? `, pad ${at}` : ''}:
        <strong class:changed={hasChanged(at)}>{dimensions(format)}</strong>
        {nameOfCode(subdev, format.code)}
      </p>
    {/each}
    {#if trial}<p class="key trial">TRY: {dimensions(trial)} {nameOfCode(subdev, trial.code)}</p>{/if}
    {#if missed}<p class="key missed">Asked for {dimensions(missed)}</p>{/if}
    <div class="controls" role="group" aria-label="Set a listed size">
      {#each subdev.sizes as range, index (index)}
        <button
          class="button small"
          class:changed={index === listedNow}
          aria-pressed={isSameSize(listed[index], active)}
          onclick={() => ask(listed[index])}
        >
          {range.min_width < range.max_width ? `${range.min_width}×${range.min_height} to ` : ''}{dimensions(
            listed[index],
          )}
        </button>
      {/each}
      <button class="button small" onclick={list}>List them</button>
    </div>
  </div>
</div>
<form class="controls" onsubmit={submitted(() => ask({ width, height }))}>
  {#if formats.length > 1}
    <select class="field" aria-label="Pad" bind:value={chosenPad}>
      <option value={0}>Pad 0, sink</option><option value={1}>Pad 1, source</option>
    </select>
  {/if}
  <select
    class="field"
    aria-label="Bus code"
    value={active.code}
    onchange={({ currentTarget }) => ask(active, false, Number(currentTarget.value))}
  >
    {#each subdev.codes as { code, name }, index (index)}<option value={code}>{name}</option>{/each}
  </select>
  <span>
    <input class="field" type="number" required aria-label="Width" bind:value={width} /> ×
    <input class="field" type="number" required aria-label="Height" bind:value={height} />
  </span>
  <button class="button small" aria-label="Set this size">Set</button>
  <button
    class="button small"
    aria-label="Try this size"
    type="button"
    onclick={() => ask({ width, height }, true)}
  >
    Try
  </button>
</form>

<style>
  .sizes {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
    gap: 0.5rem 1rem;
    margin-bottom: 0.5rem;
  }

  .facts {
    font-size: 0.8125rem;
  }

  .facts div {
    gap: 0.3rem;
    margin-top: 0.4rem;
  }

  input {
    width: 5.2em;
  }

  text {
    text-anchor: end;
  }

  rect {
    fill: none;
    stroke: var(--pen, var(--line-strong));
  }

  .ground {
    fill: var(--sunken);
    stroke: none;
  }

  .active {
    --pen: var(--accent);
    fill: var(--accent-soft);
    stroke-width: 3;
  }

  .trial {
    --pen: var(--series-3);
    --dash: dotted;
    stroke-width: 2;
    stroke-dasharray: 2 2;
  }

  .missed {
    --pen: var(--warning);
    --dash: dashed;
    stroke-width: 2;
    stroke-dasharray: 6 3;
  }

  .fresh {
    fill: var(--changed);
  }

  .changed {
    background: var(--changed);
  }

  .key::before {
    display: inline-block;
    width: 0.9rem;
    height: 0.7rem;
    margin-right: 0.4rem;
    border: 2px var(--dash, solid) var(--pen);
    content: '';
  }
</style>
