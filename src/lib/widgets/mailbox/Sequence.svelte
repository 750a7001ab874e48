<!-- @component The latest headers, deliveries, faults and losses, from top to bottom. -->
<script lang="ts">
  import type { Tone } from '../../engines/engine.ts';
  import type { EndName, MailboxDetail } from '../../engines/mailbox/index.ts';
  import { counted } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import { pressable } from '../parts/pressable.ts';
  import { seriesOf } from '../parts/series.ts';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';

  const { frame, seek }: MailboxPanelProps = $props();

  const [ROW, TOP, ROWS, MARGIN] = [26, 22, 9, 22];

  interface Row {
    end: EndName;
    text: string;
    /** A header crosses to the peer. Anything else happens at one end. */
    crosses?: boolean;
    message?: number;
    tone?: Tone;
  }

  function lossRows(end: EndName, dropped: number[]): Row[] {
    const which =
      dropped.length > 4
        ? counted(dropped.length, 'message')
        : dropped.map((number) => `#${number}`).join(', ');
    return dropped.length > 0 ? [{ end, text: `✗ ${which} dropped`, tone: 'error' }] : [];
  }

  function rowsOf(detail: MailboxDetail): Row[] {
    const { end } = detail;
    if (detail.kind === 'fault') return [{ end, text: `↯ ${detail.label}`, tone: 'warning' }];
    if (detail.kind === 'loss') return lossRows(end, detail.dropped);
    if (detail.kind === 'unparsed') return [{ end, text: '✗ malformed message', tone: 'error' }];
    if (detail.kind === 'delivery') {
      const { number, damaged } = detail.delivery;
      return [{ end, text: `✓ #${number || '?'} delivered${damaged ? ', damaged' : ''}`, message: number }];
    }
    if (!('posted' in detail) || !detail.posted) return [];
    const { label, offered, messages, rang } = detail.posted;
    const load =
      offered > 0
        ? ` · ${counted(offered, 'dword')} of #${messages[0]}${messages.length > 1 ? '…' : ''}`
        : '';
    const text = `${label}${load}${rang.length > 0 ? ` · ${rang.join('+')}` : ''}`;
    const header: Row = {
      end,
      text,
      crosses: true,
      message: messages[0],
      tone: label.startsWith('error') ? 'error' : undefined,
    };
    return [...(detail.kind === 'process' ? lossRows(end, detail.dropped) : []), header];
  }

  const { ends } = $derived(frame.snapshot);
  const rows = $derived(
    frame.history
      .flatMap(({ detail, index }) => (detail ? rowsOf(detail).map((row) => ({ ...row, index })) : []))
      .slice(-ROWS),
  );
</script>

<Figure label="Sequence diagram of the latest headers" height={TOP + ROWS * ROW} interactive>
  {#snippet children(width)}
    {#each ends as end, side (end.name)}
      <text class="name" x={side === 0 ? 4 : width - 4} y="12" text-anchor={side === 0 ? 'start' : 'end'}>
        {titleOf(end)} <tspan>{end.info.state}</tspan>
      </text>
      <path class="life" d="M{side === 0 ? MARGIN - 8 : width - MARGIN + 8} {TOP - 4}v{ROWS * ROW + 4}" />
    {/each}
    {#each rows as { end, text, crosses, message, tone, index }, at (at)}
      {@const isLeft = end === ends[0].name}
      {@const [from, to] = isLeft ? [MARGIN - 8, width - MARGIN + 7] : [width - MARGIN + 8, MARGIN - 7]}
      {@const back = isLeft ? -7 : 7}
      <g
        data-tone={tone}
        data-series={tone ? undefined : seriesOf(message ?? 0)}
        class:current={index === frame.step.index}
        transform="translate(0 {TOP + at * ROW})"
        {...pressable(`Go to step ${index + 1}: ${titleOf({ name: end })}, ${text}`, () => seek(index))}
        role="button"
        tabindex={at === 0 ? 0 : -1}
      >
        <rect x={MARGIN - 6} width={width - 2 * MARGIN + 12} height={ROW} rx="3" />
        <circle cx={from} cy={crosses ? 20 : 13} r="3" />
        {#if crosses}
          <path d="M{from} 20H{to}m{back} -4L{to} 20l{back} 4" />
          <text x={width / 2} y="14" text-anchor="middle">{text}</text>
        {:else}
          <text class="event" x={from - back * 1.5} y="17" text-anchor={isLeft ? 'start' : 'end'}>
            {text}
          </text>
        {/if}
      </g>
    {:else}
      <text class="label" x={width / 2} y={TOP + ROW * 2} text-anchor="middle">
        No header has been posted yet.
      </text>
    {/each}
  {/snippet}
</Figure>

<style>
  .name,
  .event {
    font-weight: 650;
  }

  tspan {
    fill: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }

  .life {
    stroke: var(--line);
    stroke-width: 2;
  }

  rect {
    fill: transparent;
  }

  g:hover rect {
    fill: var(--sunken);
  }

  .current rect {
    fill: var(--changed);
  }

  g path {
    fill: none;
    stroke: var(--tone);
    stroke-width: 1.3;
  }

  circle,
  g text {
    fill: var(--tone);
  }
</style>
