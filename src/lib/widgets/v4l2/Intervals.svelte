<!-- @component A number line of frame rates: those listed, the one asked for, and the one granted. -->
<script lang="ts">
  import { V4L2_SUBDEV_CLIENT_CAP_INTERVAL_USES_WHICH } from '../../engines/v4l2/constants/capabilities.ts';
  import {
    VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL,
    VIDIOC_SUBDEV_G_FRAME_INTERVAL,
    VIDIOC_SUBDEV_S_CLIENT_CAP,
    VIDIOC_SUBDEV_S_FRAME_INTERVAL,
  } from '../../engines/v4l2/constants/requests.ts';
  import type { Fraction } from '../../engines/v4l2/index.ts';
  import { dimensions, period, seconds } from '../../engines/v4l2/units.ts';
  import Badge from '../parts/Badge.svelte';
  import { callOn, indexRead, type Ioctl, listOn, named, submitted } from './calls.ts';
  import { spelledCode, whichFor } from './pads.ts';
  import type { V4l2PanelProps } from './panels.ts';
  import Ruler from './Ruler.svelte';

  const { frame, act }: V4l2PanelProps = $props();
  const subdev = $derived(frame.snapshot.subdev!);
  const { path, formats, streaming, lastInterval } = $derived(subdev);
  const { listed, reported, working } = $derived(subdev.timing!);
  const { asked, granted } = $derived(lastInterval ?? { asked: working, granted: working });
  const usesWhich: boolean = $derived(!!frame.snapshot.handles.at(-1)?.clientCapabilities);
  let numerator: number = $derived(asked.numerator);
  let denominator: number = $derived(asked.denominator);

  /** The line is logarithmic, in doublings of the frame rate. */
  const placeOf = (interval: Fraction): number =>
    Math.min(Math.max(-Math.log2(seconds(interval)) || 0, -1), 7.5);
  const fraction = (interval: Fraction): string => `${interval.numerator}/${interval.denominator}`;
  const inside = (left: number, width: number): number => Math.min(Math.max(left, 56), width - 56);

  const outcome: string = $derived(
    !lastInterval?.which ? 'TRY gave' : fraction(granted) === fraction(working) ? 'granted' : 'once granted',
  );

  function intervalAt(place: number): Fraction {
    const [whole, decimals = ''] = String(Number((2 ** place).toPrecision(2))).split('.');
    return { numerator: 10 ** decimals.length, denominator: Number(whole + decimals) };
  }

  const call = (ioctl: Ioctl, gesture?: string): void => callOn({ frame, act }, path, [ioctl], { gesture });
  const ask = (interval: Fraction, isTrial: boolean = false, gesture?: string): void =>
    call([{ VIDIOC_SUBDEV_S_FRAME_INTERVAL }, { which: whichFor(isTrial), interval }], gesture);

  function list(): void {
    const [{ code, width, height }] = formats;
    const struct = { which: whichFor(false), code: spelledCode(subdev, code), width, height };
    listOn({ frame, act }, path, [{ VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL }, struct], listed.length);
  }
</script>

<p class="controls">
  <strong class:changed={fraction(working) !== fraction(frame.previous?.subdev?.timing?.working ?? working)}>
    {period(working)}
  </strong>
  at {dimensions(formats[0])}
  {#if fraction(reported) !== fraction(working)}<Badge tone="warning">
      reported as {fraction(reported)}
    </Badge>{/if}
  {#if streaming}<Badge tone="good">streaming</Badge>{/if}
</p>
<Ruler
  label="Ask for a frame rate"
  reading="Asked for {period(asked)}, granted {period(granted)}"
  min={-1}
  max={7.5}
  step={0.1}
  value={placeOf(asked)}
  height={104}
  onslide={(place, gesture) => ask(intervalAt(place), false, gesture)}
>
  {#snippet children(x, width)}
    {@const [from, to] = [x(placeOf(asked)), x(placeOf(granted))]}
    <path class="axis" d="M0 62H{width}" />
    {#each [1, 2, 5, 10, 15, 30, 60, 120] as rate (rate)}
      <path class="axis" d="M{x(Math.log2(rate))} 57v10" />
      <text class="label" x={x(Math.log2(rate))} y="83">{rate}{rate === 1 ? ' fps' : ''}</text>
    {/each}
    <circle class="working" cx={x(placeOf(working))} cy="62" r="9" />
    {#each listed as interval, index (index)}
      <circle
        class="listed"
        class:fresh={index === indexRead(frame, 'ENUM_FRAME_INTERVAL')}
        cx={x(placeOf(interval))}
        cy="62"
        r="4.5"
      />
    {/each}
    <path class="request" d="M{from} 26C{from} 46 {to} 32 {to} 51m-4-5 4 5 4-5" />
    <circle class="request" cx={from} cy="24" r="6" />
    <text x={inside(from, width)} y="12">{lastInterval ? `asked ${fraction(asked)}` : 'drag to ask'}</text>
    {#if lastInterval}
      <text class="granted" x={inside(to, width)} y="99">
        {outcome}
        {fraction(granted)}
      </text>
    {/if}
  {/snippet}
</Ruler>
<p class="hint">Dots are the listed intervals. The ring is the one in force.</p>
<form class="controls" onsubmit={submitted(() => ask({ numerator, denominator }))}>
  <span>
    <input class="field" type="number" step="any" required aria-label="Numerator" bind:value={numerator} /> /
    <input
      class="field"
      type="number"
      step="any"
      required
      aria-label="Denominator"
      bind:value={denominator}
    /> s
  </span>
  <button class="button small" aria-label="Set this interval">Set</button>
  <button
    class="button small"
    aria-label="Try this interval"
    type="button"
    onclick={() => ask({ numerator, denominator }, true)}
  >
    Try
  </button>
  <button
    class="button small"
    type="button"
    onclick={() => call([{ VIDIOC_SUBDEV_G_FRAME_INTERVAL }, { which: whichFor(false) }])}
  >
    Read
  </button>
  <button class="button small" type="button" onclick={list}>List</button>
  <button
    class="button small"
    type="button"
    aria-pressed={usesWhich}
    onclick={() =>
      call([
        { VIDIOC_SUBDEV_S_CLIENT_CAP },
        { capabilities: named(usesWhich ? {} : { V4L2_SUBDEV_CLIENT_CAP_INTERVAL_USES_WHICH }) },
      ])}
  >
    Use which
  </button>
  {#if streaming !== undefined}
    <button
      class="button small"
      type="button"
      aria-pressed={streaming}
      onclick={() => act({ method: 'stream', args: [!streaming] })}
    >
      Stream
    </button>
  {/if}
</form>

<style>
  strong {
    font-size: 1rem;
  }

  form {
    margin-top: 0.4rem;
  }

  input {
    width: 5.4em;
  }

  text {
    text-anchor: middle;
  }

  .axis {
    stroke: var(--line-strong);
  }

  .listed {
    fill: var(--ink);
  }

  .fresh {
    stroke: var(--changed-line);
    stroke-width: 5;
  }

  .working {
    fill: var(--good-soft);
    stroke: var(--good);
    stroke-width: 2;
  }

  .request {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }

  circle.request {
    fill: var(--surface);
  }

  .granted {
    font-weight: 600;
  }
</style>
