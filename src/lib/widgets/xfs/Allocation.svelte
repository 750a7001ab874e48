<!-- @component The bits of allocsize, and what a one-byte file and new directories then get. -->
<script lang="ts">
  import type { XfsSnapshot } from '../../engines/xfs/index.ts';
  import { inBytes } from '../../engines/xfs/units.ts';
  import { lowestSetBit, readSize } from '../../engines/xfs/values.ts';
  import BitField, { type Field } from '../parts/BitField.svelte';
  import Figure from '../parts/Figure.svelte';
  import Outcome from './Outcome.svelte';
  import type { XfsPanelProps } from './panels.ts';
  import Peers from './Peers.svelte';
  import { mountingWith, valueIn } from './proposals.ts';

  const { frame, act }: XfsPanelProps = $props();

  const ROW_HEIGHT = 20;
  const LABEL_WIDTH = 72;
  const VALUE_WIDTH = 54;
  const [SMALLEST_EXPONENT, LARGEST_EXPONENT] = [9, 30];

  const askedIn = (snapshot: XfsSnapshot): number =>
    (readSize(valueIn(snapshot, 'allocsize') ?? '')?.held ?? 0) >>> 0;
  const asked: number = $derived(askedIn(frame.snapshot));
  const kept: number = $derived(lowestSetBit(asked));
  const fields: Field[] = $derived(
    asked === 0
      ? []
      : [
          { name: 'Higher bits', shift: kept + 1, width: 31 - kept, shown: 'dropped' },
          { name: 'Lowest set bit', shift: 0, width: kept + 1, shown: inBytes(2 ** kept) },
        ],
  );

  function flip(bit: number): void {
    const bytes = (asked ^ (1 << bit)) >>> 0;
    const allocsize =
      bytes === 0
        ? ''
        : bytes % 2 ** 20 === 0
          ? `${bytes / 2 ** 20}m`
          : bytes % 1024 === 0
            ? `${bytes / 1024}k`
            : bytes;
    act(mountingWith(frame, { allocsize }));
  }

  const sizesOf = ({ mounts, written }: XfsSnapshot): [label: string, bytes: number | undefined][] => [
    ['st_blksize', mounts[0]?.blksize],
    ['while open', written?.whileOpen],
    ['after close', written?.afterClose],
  ];
  const shareOf = (bytes: number): number =>
    Math.min(
      1,
      Math.max(0.02, (Math.log2(bytes) - SMALLEST_EXPONENT) / (LARGEST_EXPONENT - SMALLEST_EXPONENT)),
    );
</script>

<BitField
  label="allocsize in bytes, as bits"
  value={asked}
  previous={frame.previous && askedIn(frame.previous)}
  {fields}
  onflip={flip}
/>

<div class="controls">
  <button class="button" onclick={() => act({ method: 'writeByte', args: [], peer: 'all' })}>
    Write one byte
  </button>
  <button class="button" onclick={() => act({ method: 'makeDirectories', args: [], peer: 'all' })}>
    Make eight directories
  </button>
  <span class="hint">Bars grow by powers of two.</span>
</div>

<Peers {frame}>
  {#snippet status(snapshot)}<Outcome {snapshot} />{/snippet}
  {#snippet children(snapshot, previous)}
    {@const sizes = sizesOf(snapshot)}
    {@const { directories } = snapshot}
    <Figure
      label={sizes.map(([label, bytes]) => `${label}: ${bytes ? inBytes(bytes) : 'not measured'}`).join(', ')}
      height={sizes.length * ROW_HEIGHT}
      usualWidth={250}
    >
      {#snippet children(width)}
        {@const room = width - LABEL_WIDTH - VALUE_WIDTH}
        {#each sizes as [label, bytes], at (label)}
          <g transform="translate(0 {at * ROW_HEIGHT})" data-series="2">
            <text class="label" y="13">{label}</text>
            <rect class="track" x={LABEL_WIDTH} y="3" width={room} height="13" rx="3" />
            {#if bytes}<rect
                class="bar"
                class:fresh={bytes !== sizesOf(previous)[at][1]}
                x={LABEL_WIDTH}
                y="3"
                width={room * shareOf(bytes)}
                height="13"
                rx="3"
              />{/if}
            <text x={width} y="14" text-anchor="end">{bytes ? inBytes(bytes) : '–'}</text>
          </g>
        {/each}
      {/snippet}
    </Figure>
    {#if directories}
      <p class="hint" class:changed={!previous.directories}>
        Inode numbers: <strong>
          {directories.errno ?? (directories.over32Bits ? 'some over 32 bits' : 'all within 32 bits')}
        </strong>
      </p>
    {/if}
  {/snippet}
</Peers>

<style>
  .controls {
    margin-block: 0.35rem 0.5rem;
  }

  .track {
    fill: var(--sunken);
  }

  .bar {
    fill: var(--tone-soft);
    stroke: var(--tone);
  }

  .fresh {
    fill: var(--changed);
  }

  strong {
    color: var(--ink);
  }
</style>
