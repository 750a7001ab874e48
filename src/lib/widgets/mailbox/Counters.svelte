<!-- @component The counters of both ends as bars that face away from each other, and the virtual clock. -->
<script lang="ts">
  import type { EndSnapshot } from '../../engines/mailbox/index.ts';
  import { grouped } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';

  const { frame }: MailboxPanelProps = $props();
  const { ends, microseconds } = $derived(frame.snapshot);

  const [ROW, NAME_WIDTH] = [19, 124];
  const FAILURES = ['tx_busy', 'tx_dropped', 'rx_parse_err'];

  const valuesOf = ({ stats, info }: EndSnapshot): Record<string, number> => ({
    ...stats,
    timeout: info.timeout,
  });

  const names: string[] = $derived(Object.keys(valuesOf(ends[0])));
  const largest: number = $derived(Math.max(16, ...ends.flatMap(({ stats }) => Object.values(stats))));
  const summary: string = $derived(
    ends
      .map(
        (end) =>
          `${titleOf(end)}: ${Object.entries(valuesOf(end))
            .map((entry) => entry.join(' '))
            .join(', ')}`,
      )
      .join('. '),
  );
</script>

<Figure label={summary} height={(names.length + 1) * ROW}>
  {#snippet children(width)}
    {#each names as name, row (name)}
      <text class="mono label" x={width / 2} y={(row + 1) * ROW + 13} text-anchor="middle">{name}</text>
    {/each}
    {#each ends as end, side (end.name)}
      {@const away = side === 0 ? -1 : 1}
      {@const before = valuesOf(frame.previous?.ends[side] ?? end)}
      <g
        transform="translate({(width + away * NAME_WIDTH) / 2} 0)"
        text-anchor={side === 0 ? 'end' : 'start'}
      >
        <text class="name" x={away * 4} y="12">{titleOf(end)}</text>
        {#each Object.entries(valuesOf(end)) as [name, value], row (name)}
          {@const share = name === 'timeout' ? 0 : Math.log1p(value) / Math.log1p(largest)}
          {@const length =
            value === before[name] && share === 0 ? 0 : Math.max(40, (share * (width - NAME_WIDTH)) / 2)}
          <g
            transform="translate(0 {(row + 1) * ROW})"
            data-tone={FAILURES.includes(name) && value > 0 ? 'error' : 'neutral'}
          >
            <rect
              class:fresh={value !== before[name]}
              x={Math.min(0, away * length)}
              y="1"
              width={length}
              height={ROW - 3}
              rx="3"
            />
            <text class="mono" x={away * 4} y="13">{grouped(value)}</text>
          </g>
        {/each}
      </g>
    {/each}
  {/snippet}
</Figure>
<p class="hint">
  Time spent waiting:
  <strong class:changed={microseconds !== (frame.previous?.microseconds ?? 0)}>
    {grouped(microseconds)} µs
  </strong>
</p>

<style>
  .name {
    font-weight: 650;
  }

  rect {
    fill: var(--tone-soft);
  }

  .fresh {
    fill: var(--changed);
  }

  [data-tone='error'] text {
    fill: var(--error);
    font-weight: 700;
  }

  p {
    margin-top: 0.3rem;
    text-align: center;
  }
</style>
