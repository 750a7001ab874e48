<!-- @component The stripe that each disk has, and the one that each mount uses, to one scale. -->
<script lang="ts">
  import { SECTOR_SIZE, type Stripe } from '../../engines/xfs/geometry.ts';
  import Figure from '../parts/Figure.svelte';
  import { inBytes } from '../../engines/xfs/units.ts';
  import type { XfsPanelProps } from './panels.ts';
  import { mountingWith, valueIn } from './proposals.ts';

  const { frame, act }: XfsPanelProps = $props();

  interface Row {
    label: string;
    stripe: Stripe | undefined;
    bsize: number;
    isOnDisk: boolean;
    isFresh: boolean;
  }

  const ROW_HEIGHT = 40;
  const MOST_UNITS_DRAWN = 32;
  const UNITS_IN_KIB = [4, 8, 16, 32, 64, 128, 256, 512];

  const differ = (a?: Stripe, b?: Stripe): boolean => a?.sunit !== b?.sunit || a?.swidth !== b?.swidth;

  const rows: Row[] = $derived.by(() => {
    const { peers, previous, step } = frame;
    const disksDiffer = peers.some(({ snapshot }) => differ(snapshot.disk, frame.snapshot.disk));
    return peers.flatMap(({ engine, snapshot }, at) => {
      const { kernel, disk, stripe } = snapshot;
      const before = (engine === step.engine && previous) || snapshot;
      const onDisk = {
        label: disksDiffer ? `Disk of ${kernel}` : 'On the disk',
        stripe: disk.sunit > 0 ? disk : undefined,
        bsize: disk.bsize,
        isOnDisk: true,
        isFresh: differ(disk, before.disk),
      };
      const inUse = {
        label: `Mount on ${kernel}`,
        stripe,
        bsize: disk.bsize,
        isOnDisk: false,
        isFresh: differ(stripe, before.stripe),
      };
      return disksDiffer || at === 0 ? [onDisk, inUse] : [inUse];
    });
  });
  const widest: number = $derived(
    Math.max(1, ...rows.map(({ stripe, bsize }) => Math.abs(stripe?.swidth ?? 0) * bsize)),
  );

  const { disk } = $derived(frame.snapshot);
  const sunit: number = $derived(
    Number(valueIn(frame.snapshot, 'sunit')) || (disk.sunit * disk.bsize) / SECTOR_SIZE,
  );
  const count: number = $derived(
    Math.round(Number(valueIn(frame.snapshot, 'swidth')) / sunit) || disk.swidth / disk.sunit,
  );
  const choices: number[] = $derived(
    [...new Set([...UNITS_IN_KIB.map((size) => (size * 1024) / SECTOR_SIZE), sunit])].sort((a, b) => a - b),
  );

  /** xfs_info counts blocks, and /proc/mounts counts sectors. */
  function numbers({ stripe, bsize, isOnDisk }: Row): string {
    if (!stripe) return 'no stripe';
    const factor = isOnDisk ? 1 : bsize / SECTOR_SIZE;
    return `sunit=${stripe.sunit * factor} swidth=${stripe.swidth * factor} ${isOnDisk ? 'blocks' : 'sectors'}`;
  }

  const ask = (unit: number, units: number): void =>
    act(mountingWith(frame, { sunit: unit, swidth: unit * units }));
</script>

<Figure
  label={rows.map((row) => `${row.label}: ${numbers(row)}`).join('. ')}
  height={rows.length * ROW_HEIGHT}
>
  {#snippet children(width)}
    {#each rows as row, at (at)}
      {@const { label, stripe, bsize, isOnDisk, isFresh } = row}
      <g transform="translate(0 {at * ROW_HEIGHT})" data-series={isOnDisk ? 5 : 2} class:fresh={isFresh}>
        <text y="11">{label}</text>
        <text class="mono label" x={width} y="11" text-anchor="end">{numbers(row)}</text>
        <rect class="track" y="16" {width} height="19" rx="3" />
        {#if stripe && stripe.sunit > 0}
          {@const units = Math.min(stripe.swidth / stripe.sunit, MOST_UNITS_DRAWN)}
          {@const size = (width * stripe.swidth * bsize) / widest / units}
          {#each { length: units }, unit (unit)}
            <rect
              class="unit"
              x={unit * size + 0.5}
              y="16.5"
              width={Math.max(size - 2, 1)}
              height="18"
              rx="3"
            />
            {#if size > 52 && units < MOST_UNITS_DRAWN}<text class="size" x={(unit + 0.5) * size} y="29.5">
                {inBytes(stripe.sunit * bsize)}
              </text>{/if}
          {/each}
          {#if size <= 52 && size * units < width - 110}
            <text class="label" x={size * units + 6} y="29.5">
              {stripe.swidth / stripe.sunit} × {inBytes(stripe.sunit * bsize)}
            </text>
          {/if}
        {/if}
      </g>
    {/each}
  {/snippet}
</Figure>

<div class="controls">
  <label>
    Unit
    <select
      class="field"
      value={sunit}
      onchange={({ currentTarget }) => ask(Number(currentTarget.value), count)}
    >
      {#each choices as sectors (sectors)}<option value={sectors}>
          {inBytes(sectors * SECTOR_SIZE)}
        </option>{/each}
    </select>
  </label>
  <label>
    Data disks
    <input
      class="field"
      type="number"
      min="1"
      max="32"
      value={count}
      onchange={({ currentTarget }) =>
        currentTarget.valueAsNumber >= 1 && ask(sunit, Math.round(currentTarget.valueAsNumber))}
    />
  </label>
  <button class="button" onclick={() => act(mountingWith(frame, { sunit: '', swidth: '' }))}>
    Mount without them
  </button>
</div>

<style>
  .track {
    fill: var(--sunken);
  }

  .unit {
    fill: var(--tone-soft);
    stroke: var(--tone);
  }

  .fresh .unit {
    fill: var(--changed);
  }

  text.size {
    fill: var(--tone);
    font-size: 11px;
    text-anchor: middle;
  }

  .controls {
    margin-top: 0.3rem;
  }

  input {
    width: 4em;
  }
</style>
