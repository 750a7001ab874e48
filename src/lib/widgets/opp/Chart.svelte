<!-- @component A table's OPPs as points, over the band of voltages that its regulator makes. -->
<script lang="ts">
  import type { Point, TableView } from '../../engines/opp/index.ts';
  import { bandwidth, voltRange, volts } from '../../engines/opp/units.ts';
  import { hertz, shortened } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import { pressable } from '../parts/pressable.ts';
  import Marker from './Marker.svelte';
  import { isMissing, slowestFirst, STATUSES, summaryOf } from './points.ts';
  import { Scale } from './scale.ts';

  interface Props {
    view: TableView;
    chosen: Point | undefined;
    changed: Set<string>;
    onchoose: (point: Point) => void;
  }

  interface Axis {
    of: (point: Point) => number | null | undefined;
    text: (value: number) => string;
  }

  const { view, chosen, changed, onchoose }: Props = $props();

  const AXES: Axis[] = [
    { of: ({ hz }) => hz, text: hertz },
    { of: ({ peakKBps }) => peakKBps[0], text: bandwidth },
    { of: ({ level }) => level, text: (level) => `level ${level}` },
  ];
  const [LEFT, TOP, LANE] = [50, 20, 34];
  const MOST_LABELLED = 8;

  const axis: Axis = $derived(AXES.find(({ of }) => view.points.some(of)) ?? AXES[0]);
  const points: Point[] = $derived(
    slowestFirst(view.points).filter((point) => typeof axis.of(point) === 'number'),
  );
  const across: Scale = $derived(
    new Scale(
      points.map((point) => axis.of(point) ?? 0),
      0.1,
    ),
  );
  const voltages: number[] = $derived(
    points.flatMap(({ voltage, namedVoltages }) => [voltage ?? [], namedVoltages].flat().map(({ uv }) => uv)),
  );
  const up: Scale = $derived(new Scale(voltages, 0.22));
  const floor: number = $derived(TOP + (voltages.length > 0 ? 180 : 0));
  const hasLane: boolean = $derived(points.length === 0 || points.some(({ voltage }) => !voltage));
  const bottom: number = $derived(floor + (hasLane ? LANE : 0));
  const isSparse: boolean = $derived(points.length <= MOST_LABELLED);
  const tabStop: Point | undefined = $derived(chosen && points.includes(chosen) ? chosen : points[0]);

  const y = (uv: number | undefined): number =>
    uv === undefined ? floor + LANE / 2 : up.place(uv, floor, TOP);
</script>

<Figure label="The OPPs of {view.devices[0]}" interactive height={bottom + 20}>
  {#snippet children(width)}
    {@const x = (value: number | null | undefined): number => across.place(value ?? 0, LEFT, width)}
    {#if voltages.length > 0}
      {#if view.regulator}
        {@const { name, minUv, maxUv, assumed } = view.regulator}
        {@const isUsed = !!view.table?.config.supplies}
        <g class="band" class:unused={!isUsed} data-series="5">
          <rect x={LEFT} y={y(maxUv)} width={width - LEFT} height={y(minUv) - y(maxUv)} />
          {#each [minUv, maxUv].filter((uv) => uv > up.low && uv < up.high) as uv, at (at)}
            <path d="M{LEFT} {y(uv)}H{width}" />
          {/each}
          <rect class="key" x={LEFT} y="2" width="10" height="10" rx="2" />
          <text class="label" x={LEFT + 15} y="11">
            {shortened(name, width < 420 ? 12 : 28)}: {voltRange(minUv, maxUv)}{assumed
              ? ', assumed'
              : ''}{isUsed ? '' : ', not in use'}
          </text>
        </g>
      {/if}
      {#each up.ticks(6) as uv (uv)}
        <path class="grid" d="M{LEFT} {y(uv)}H{width}" />
        <text class="label end" x={LEFT - 6} y={y(uv) + 4}>{volts(uv)}</text>
      {/each}
    {/if}
    {#if hasLane}
      <path class="grid" d="M{LEFT} {y(undefined)}H{width}" />
      <text class="label end" x={LEFT - 6} y={y(undefined) - 2}>no</text>
      <text class="label end" x={LEFT - 6} y={y(undefined) + 10}>voltage</text>
    {/if}
    <path class="axis" d="M{LEFT} {TOP}V{bottom}H{width}" />
    {#each points.length > 0 ? across
          .ticks(width / 75)
          .filter((tick) => x(tick) < width - 22) : [] as tick (tick)}
      <path class="axis" d="M{x(tick)} {bottom}v4" />
      <text class="label" x={x(tick)} y={bottom + 16}>{axis.text(tick)}</text>
    {/each}

    <polyline
      points={points
        .filter(({ status, voltage }) => status === 'available' && voltage)
        .map((point) => `${x(axis.of(point))},${y(point.voltage?.uv)}`)
        .join(' ')}
    />
    {#each points as point (point.id)}
      {@const { voltage, status } = point}
      {@const [left, top] = [x(axis.of(point)), y(voltage?.uv)]}
      {#each point.namedVoltages as { name, uv } (name)}
        <circle class="named" cx={left} cy={y(uv)} r="2" />
      {/each}
      {#if voltage && voltage.minUv !== voltage.maxUv}
        <path class="whisker" d="M{left - 3} {y(voltage.minUv)}h6m-3 0V{y(voltage.maxUv)}m-3 0h6" />
      {/if}
      <g
        class="point"
        transform="translate({left} {top})"
        {...{ ...pressable(summaryOf(point), () => onchoose(point)), tabindex: point === tabStop ? 0 : -1 }}
      >
        <title>{summaryOf(point)}. {point.reason ?? ''}</title>
        <circle
          class="halo"
          class:fresh={changed.has(point.id)}
          class:chosen={point === chosen}
          r={isSparse ? 12 : 8}
        />
        {#if isSparse}<circle class="target" r="18" />{/if}
        <Marker {status} radius={isSparse ? 6 : 4} />
      </g>
      {#if isSparse}
        {@const notes = [
          isMissing(point) && STATUSES[status].word,
          point.id === view.table?.current && 'current',
          point.turbo && 'turbo',
          point.suspend && 'suspend',
        ]}
        <text
          class="label note"
          x={Math.min(left, width - 30)}
          y={top + 25 < floor - 4 ? top + 25 : top - 16}
        >
          {notes.find(Boolean) ?? ''}
        </text>
      {/if}
    {/each}
  {/snippet}
</Figure>

<style>
  text {
    text-anchor: middle;
  }

  text.end {
    text-anchor: end;
  }

  .note {
    pointer-events: none;
  }

  path,
  polyline {
    fill: none;
  }

  .grid {
    stroke: var(--line-strong);
    opacity: 0.25;
  }

  .axis,
  .whisker {
    stroke: var(--line-strong);
  }

  polyline {
    stroke: var(--good);
    stroke-width: 1.5;
  }

  .named {
    fill: var(--line-strong);
  }

  .band rect {
    fill: var(--tone-soft);
    fill-opacity: 0.7;
  }

  .band path,
  .band .key {
    stroke: var(--tone);
  }

  .band text {
    text-anchor: start;
  }

  .unused {
    stroke-dasharray: 3 3;
  }

  .unused rect {
    fill-opacity: 0.25;
  }

  .point {
    outline: none;
  }

  .point:focus-visible .halo {
    stroke: var(--accent);
    stroke-width: 4;
  }

  .halo,
  .target {
    fill: transparent;
  }

  .fresh {
    fill: var(--changed);
    stroke: var(--changed-line);
  }

  .chosen,
  .point:hover .halo {
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
