<!-- @component A FIFO as a row of dwords. Solid ones are in it, pale ones are acknowledged or still to come. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { EndSnapshot } from '../../engines/mailbox/index.ts';
  import Figure from '../parts/Figure.svelte';
  import { seriesOf } from '../parts/series.ts';

  interface Props {
    name: 'Tx' | 'Rx';
    owner: string;
    fifo: EndSnapshot['tx'];
    before: EndSnapshot['tx'];
    children: Snippet;
  }

  const { name, owner, fifo, before, children: remark }: Props = $props();

  /** The drawing zooms out as the FIFO fills, so that one short message is still easy to see. */
  const FEWEST_DWORDS = 16;

  const heldIn = ({ messages }: Props['fifo']): number =>
    messages.reduce((sum, { length, done }) => sum + (name === 'Tx' ? length : done), 0);

  const blocks = $derived.by(() => {
    let start = 0;
    return fifo.messages.map((message) => ({
      ...message,
      start: (start += message.length) - message.length,
    }));
  });
  const span: number = $derived(
    Math.max(FEWEST_DWORDS, ...blocks.map(({ start, length }) => start + length)),
  );
  const contents: string = $derived(
    blocks
      .slice(0, 8)
      .map(({ number }) => `message ${number}`)
      .join(', ') || 'empty',
  );
</script>

<p>
  <span>
    {name} FIFO <span class:changed={heldIn(fifo) !== heldIn(before)}>{heldIn(fifo)}/{fifo.size}</span>
  </span>
  <span class="remark">{@render remark()}</span>
</p>
<Figure label="{owner} {name} FIFO: {contents}" height={24} usualWidth={256}>
  {#snippet children(width)}
    {@const unit = (width - 4) / span}
    <rect class="trough" x="0.5" y="0.5" width={width - 1} height="23" rx="4" />
    {#each blocks as { number, start, length, done, damaged }, at (at)}
      {@const [from, to] = name === 'Tx' ? [done, length] : [0, done]}
      <g transform="translate({2 + start * unit} 3)" data-series={seriesOf(number)} class:damaged>
        <rect class="held" x={from * unit} width={Math.max(0, (to - from) * unit - 1)} height="18" rx="2" />
        {#if unit > 5}
          {#each { length: length - 1 }, tick}<path d="M{(tick + 1) * unit - 0.5} 14v4" />{/each}
        {/if}
        <rect class="outline" width={Math.max(0.5, length * unit - 1)} height="18" rx="2" />
        {#if length * unit > 22}<text x="4" y="12.5">#{number}{damaged ? ' ✗' : ''}</text>{/if}
      </g>
    {/each}
  {/snippet}
</Figure>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.4rem;
    justify-content: space-between;
    color: var(--muted);
    font-size: 0.6875rem;
  }

  .remark {
    display: flex;
    gap: 0.15rem;
  }

  .trough {
    fill: var(--surface);
    stroke: var(--line);
  }

  .held {
    fill: var(--tone-soft);
  }

  .outline,
  path {
    fill: none;
    stroke: var(--tone);
  }

  .damaged .outline {
    stroke: var(--error);
    stroke-width: 2;
    stroke-dasharray: 3 2;
  }

  text {
    fill: var(--tone);
    font-size: 11px;
    font-weight: 650;
  }
</style>
