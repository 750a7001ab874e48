<!-- @component A patch panel: the audio inputs, wired to the parts of the sound that the modulator sends. -->
<script lang="ts">
  import {
    V4L2_TUNER_SUB_LANG1 as LANG1,
    V4L2_TUNER_SUB_MONO as MONO,
    V4L2_TUNER_SUB_SAP as SAP,
    V4L2_TUNER_SUB_STEREO as STEREO,
  } from '../../engines/v4l2/constants/radio.ts';
  import type { Routing } from '../../engines/v4l2/index.ts';
  import Figure from '../parts/Figure.svelte';
  import type { V4l2PanelProps } from './panels.ts';
  import Standard from './Standard.svelte';
  import Subchannels from './Subchannels.svelte';

  const { frame, act }: V4l2PanelProps = $props();
  const { inputs, routing } = $derived(frame.snapshot.modulators[0].audio!);
  const before: Routing = $derived(frame.previous?.modulators[0].audio?.routing ?? routing);

  const PARTS = Object.entries({
    mono: 'Mono',
    left: 'Left',
    right: 'Right',
    primary: 'Language 1',
    secondary: 'Language 2',
    sap: 'SAP',
  }) as [keyof Routing, string][];
  const ARRANGEMENTS = {
    Mono: MONO,
    Stereo: STEREO,
    'Two languages': LANG1,
    'Mono + SAP': MONO | SAP,
    'Stereo + SAP': STEREO | SAP,
  };
  const CHANNELS = [1, 2, 3];
  const [INPUT_WIDTH, PART_WIDTH] = [76, 122];

  const inputY = (channel: number): number => channel * 56 - 24;
  const label: string = $derived(
    PARTS.flatMap(([part, name]) =>
      routing[part] ? `${name} from input ${routing[part].join(' and ')}` : [],
    ).join('; '),
  );
</script>

<Figure {label} height={176}>
  {#snippet children(width)}
    {@const right = width - PART_WIDTH}
    {#each PARTS as [part, name], row (part)}
      {@const from = routing[part] ?? []}
      {@const y = 13 + row * 30}
      {#each from as channel (channel)}
        <path
          data-series={channel}
          d="M{INPUT_WIDTH} {inputY(channel)}C{width / 2} {inputY(channel)} {width / 2 - 40} {y} {right} {y}"
        />
      {/each}
      <g class:off={from.length === 0} class:fresh={String(from) !== String(before[part] ?? [])}>
        <rect x={right} y={y - 12} width={PART_WIDTH - 1} height="24" rx="5" />
        <text x={right + 12} y={y + 4}>{name}</text>
        <text class="mono" x={width - 8} y={y + 4} text-anchor="end">{from.join('+')}</text>
        <circle cx={right} cy={y} r="4" />
      </g>
    {/each}
    {#each CHANNELS as channel (channel)}
      <g data-series={channel > inputs ? 0 : channel} class:off={channel > inputs}>
        <rect x="1" y={inputY(channel) - 16} width={INPUT_WIDTH - 1} height="32" rx="5" />
        <text x="12" y={inputY(channel) + 4}>{channel > inputs ? 'No input' : `Input ${channel}`}</text>
        <circle cx={INPUT_WIDTH} cy={inputY(channel)} r="4" />
      </g>
    {/each}
  {/snippet}
</Figure>
<Subchannels {frame} {act} arrangements={ARRANGEMENTS} />
<div class="setting">
  <span class="controls" role="group" aria-label="Input channels">
    <span class="hint">Inputs</span>
    {#each CHANNELS as count (count)}
      <button
        class="button small"
        aria-pressed={count === inputs}
        onclick={() => act({ method: 'connectAudio', args: [count] })}
      >
        {count}
      </button>
    {/each}
  </span>
  {#if frame.snapshot.outputs}<Standard {frame} {act} />{/if}
</div>

<style>
  .setting {
    display: flex;
    flex-wrap: wrap;
    gap: 0.45rem 1.5rem;
    margin-top: 0.45rem;
  }

  path {
    fill: none;
    stroke: var(--tone);
    stroke-width: 3;
  }

  rect,
  circle {
    fill: var(--tone-soft, var(--sunken));
    stroke: var(--tone, var(--line-strong));
  }

  circle {
    fill: var(--surface);
    stroke-width: 2;
  }

  .off rect {
    fill: none;
    stroke: var(--line-strong);
    stroke-dasharray: 3 3;
  }

  .off text {
    fill: var(--muted);
  }

  .fresh rect {
    fill: var(--changed);
  }
</style>
