<!-- @component Each end's state diagram, with where it stands and the move it has just made. -->
<script lang="ts">
  import type { State } from '../../engines/mailbox/index.ts';
  import Figure from '../parts/Figure.svelte';
  import EndButtons from './EndButtons.svelte';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';
  import PumpButtons from './PumpButtons.svelte';

  const { frame, act }: MailboxPanelProps = $props();

  const [BOX_WIDTH, BOX_HEIGHT, HEIGHT] = [92, 28, 132];
  const BOTTOM = HEIGHT - BOX_HEIGHT - 1;
  const CORNERS: [State, isRight: boolean, y: number][] = [
    ['CLOSED', false, 1],
    ['CONNECT', true, 1],
    ['OPEN', true, BOTTOM],
    ['DISCONNECT', false, BOTTOM],
  ];

  function moves(
    width: number,
  ): { from: State; to: State; path: string; label: string; x: number; y: number; anchor: string }[] {
    const [right, top] = [width - BOX_WIDTH - 1, BOX_HEIGHT + 3];
    const [down, up] = [`v${BOTTOM - top - 2}m-4-6 4 6 4-6`, `v${top + 2 - BOTTOM}m-4 6 4-6 4 6`];
    return [
      {
        from: 'CLOSED',
        to: 'CONNECT',
        path: `M${BOX_WIDTH + 3} 20H${right - 2}m-6-4 6 4-6 4`,
        label: 'connect()',
        x: width / 2,
        y: 12,
        anchor: 'middle',
      },
      {
        from: 'CONNECT',
        to: 'OPEN',
        path: `M${width - 14} ${top}${down}`,
        label: 'agreed',
        x: width - 21,
        y: 90,
        anchor: 'end',
      },
      {
        from: 'OPEN',
        to: 'CONNECT',
        path: `M${right + 14} ${BOTTOM - 2}${up}`,
        label: 'restart',
        x: right + 21,
        y: 54,
        anchor: 'start',
      },
      {
        from: 'OPEN',
        to: 'DISCONNECT',
        path: `M${right - 2} ${BOTTOM + 8}H${BOX_WIDTH + 3}m6-4-6 4 6 4`,
        label: 'disconnect()',
        x: width / 2,
        y: HEIGHT - 4,
        anchor: 'middle',
      },
      {
        from: 'DISCONNECT',
        to: 'CLOSED',
        path: `M22 ${BOTTOM - 2}${up}`,
        label: 'done, or timed out',
        x: 29,
        y: 72,
        anchor: 'start',
      },
    ];
  }
</script>

<div class="ends">
  {#each frame.snapshot.ends as end, side (end.name)}
    {@const now = end.info.state}
    {@const before = frame.previous?.ends[side].info.state}
    <div class="end">
      <div class="controls"><strong>{titleOf(end)}</strong><EndButtons {end} {act} /></div>
      <Figure label="State diagram: the {titleOf(end)} is in {now}" height={HEIGHT} usualWidth={268}>
        {#snippet children(width)}
          {#each moves(width) as { from, to, path, label, x, y, anchor } (label)}
            <g class="move" class:taken={from === before && to === now}>
              <path d={path} />
              <text class="label" {x} {y} text-anchor={anchor}>{label}</text>
            </g>
          {/each}
          {#each CORNERS as [state, isRight, y] (state)}
            <g
              class="state"
              class:now={state === now}
              transform="translate({isRight ? width - BOX_WIDTH - 1 : 1} {y})"
            >
              <rect width={BOX_WIDTH} height={BOX_HEIGHT} rx="14" />
              <text x={BOX_WIDTH / 2} y="18">{state}</text>
            </g>
          {/each}
        {/snippet}
      </Figure>
    </div>
  {/each}
</div>
<PumpButtons {frame} {act} />

<style>
  .ends {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
    gap: 1rem 1.5rem;
    margin-bottom: 0.75rem;
  }

  .end .controls {
    justify-content: space-between;
    margin-bottom: 0.6rem;
  }

  .move path {
    fill: none;
    stroke: var(--line-strong);
    stroke-width: 1.3;
  }

  .taken path {
    stroke: var(--changed-line);
    stroke-width: 3;
  }

  .taken text {
    fill: var(--ink);
    font-weight: 650;
  }

  .state rect {
    fill: var(--surface);
    stroke: var(--line-strong);
  }

  .state text {
    fill: var(--muted);
    font-size: 11px;
    text-anchor: middle;
  }

  .now rect {
    fill: var(--accent);
    stroke: var(--accent);
  }

  .now text {
    fill: var(--on-accent);
    font-weight: 700;
  }
</style>
