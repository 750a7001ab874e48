<!-- @component The disk's parts, and switches that try the same options on another one. -->
<script lang="ts">
  import { roughSize } from '../../engines/xfs/units.ts';
  import { counted } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import Icon from '../parts/Icon.svelte';
  import { changedDisk, FORMAT_SWITCHES, STATE_SWITCHES } from './disk-switches.ts';
  import type { XfsPanelProps } from './panels.ts';
  import { usingDisk } from './proposals.ts';

  const { frame, act }: XfsPanelProps = $props();

  const MOST_GROUPS_DRAWN = 16;
  const PART_WIDTH = 58;
  const GAP = 8;
  const ROWS = [
    ['Made with', FORMAT_SWITCHES],
    ['Found as', STATE_SWITCHES],
  ] as const;

  const { disk } = $derived(frame.snapshot);
  const before = $derived(frame.previous?.disk ?? disk);
  const groups: number = $derived(Math.min(disk.agcount, MOST_GROUPS_DRAWN));
  const outside: number = $derived(+disk.externalLog + +disk.realtime);
  const summary: string = $derived(
    disk.notXfs ? 'no XFS' : `V${disk.version}, ${roughSize(disk)} in ${counted(disk.agcount, 'group')}`,
  );
</script>

<Figure label="{disk.device}: {summary}, with a {disk.dirtyLog ? 'dirty' : 'clean'} log" height={54}>
  {#snippet children(width)}
    {@const span = width - outside * (PART_WIDTH + GAP) - 8}
    {@const size = (span - 6) / groups}
    {@const logAt = disk.externalLog ? span + GAP : span / 2 - PART_WIDTH / 2}
    {#if disk.twin !== 'none'}<rect class="twin" x="6" y="14" width={span} height="32" rx="6" />{/if}
    <text class="label" y="9">{summary}{disk.readOnlyDevice ? ', write-protected' : ''}</text>
    <rect class="device" class:locked={disk.readOnlyDevice} x="1" y="19" width={span} height="32" rx="6" />
    {#each { length: disk.notXfs ? 0 : groups }, at (at)}
      <rect class="part" data-series="5" x={5 + at * size} y="23" width={size - 2} height="24" rx="3" />
    {/each}
    {#if !disk.notXfs}
      <g data-tone={disk.dirtyLog ? 'warning' : 'neutral'} transform="translate({logAt} 23)">
        <rect
          class="part log"
          class:fresh={disk.dirtyLog !== before.dirtyLog}
          width={PART_WIDTH}
          height="24"
          rx="3"
        />
        <text class="inside" x={PART_WIDTH / 2} y="16">{disk.dirtyLog ? 'dirty' : 'clean'} log</text>
      </g>
    {/if}
    {#if disk.realtime}
      <g data-series="2" transform="translate({width - PART_WIDTH - 4} 23)">
        <rect class="part log" width={PART_WIDTH} height="24" rx="3" />
        <text class="inside" x={PART_WIDTH / 2} y="16">realtime</text>
      </g>
    {/if}
  {/snippet}
</Figure>

{#each ROWS as [title, switches] (title)}
  <div class="controls" role="group" aria-label={title}>
    <span class="hint">{title}</span>
    {#each switches as { label, isOn, turned } (label)}
      {@const on = isOn(disk)}
      <button
        class="button small"
        class:fresh={on !== isOn(before)}
        aria-pressed={on}
        onclick={() => act(usingDisk(frame, changedDisk(disk, turned(!on, disk))))}
      >
        {#if on}<Icon name="good" />{/if}{label}
      </button>
    {/each}
  </div>
{/each}

<style>
  .device,
  .twin {
    fill: var(--surface);
    stroke: var(--line-strong);
  }

  .twin {
    stroke-dasharray: 4 3;
  }

  .locked {
    stroke: var(--ink);
    stroke-width: 2;
  }

  .part {
    fill: var(--tone-soft);
  }

  .log {
    stroke: var(--tone);
  }

  rect.fresh {
    fill: var(--changed);
  }

  text.inside {
    fill: var(--tone);
    font-size: 11px;
    text-anchor: middle;
  }

  .controls {
    gap: 0.25rem;
    margin-top: 0.35rem;
  }

  .hint {
    width: 4rem;
  }

  .button.fresh {
    background: var(--changed);
  }
</style>
