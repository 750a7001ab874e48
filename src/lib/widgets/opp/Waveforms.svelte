<!-- @component The supply voltage and the clock rate over the latest writes, in the order they were made. -->
<script lang="ts">
  import type { OppSnapshot, TableView } from '../../engines/opp/index.ts';
  import { volts } from '../../engines/opp/units.ts';
  import { hertz, shortened } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import { Scale } from './scale.ts';

  type Write = OppSnapshot['writes'][number];

  interface Props {
    view: TableView;
    writes: Write[];
    /** Whether the last of them was made in this step. */
    isFresh: boolean;
  }

  const { view, writes, isFresh }: Props = $props();

  const [LANE, COLUMN, HEAD] = [104, 66, 18];

  const lanes = $derived(
    [
      view.regulator && {
        title: `Voltage of ${shortened(view.regulator.name, 24)}`,
        target: view.regulator.name,
        what: 'set_voltage',
        now: view.regulator.uv,
        all: view.points.flatMap(({ voltage }) => voltage?.uv ?? []),
        text: volts,
        series: 5,
      },
      view.clock && {
        title: `Rate of ${shortened(view.clock.name, 24)}`,
        target: view.clock.name,
        what: 'set_rate',
        now: view.clock.hz,
        all: view.points.flatMap(({ hz }) => hz || []),
        text: hertz,
        series: 2,
      },
    ].filter((lane) => lane !== null),
  );
  const isOn = (lane: (typeof lanes)[number], { target, what }: Write): boolean =>
    target === lane.target && what === lane.what;
  const relevant: Write[] = $derived(writes.filter((write) => lanes.some((lane) => isOn(lane, write))));

  const turnOf = (write: Write): number =>
    relevant.filter(({ change }) => change === write.change).indexOf(write) + 1;
</script>

<Figure
  label="Waveforms. {lanes.map(({ title, text, now }) => `${title}: ${text(now)}`).join('. ')}"
  height={lanes.length * LANE + 14}
>
  {#snippet children(width)}
    {@const shown = relevant.slice(-Math.max(2, Math.floor(width / COLUMN) - 1))}
    {@const column = width / Math.max(4, shown.length + 1)}
    {@const x = (write: Write): number => (shown.indexOf(write) + 1) * column}
    {#each lanes as lane, row (lane.what)}
      {@const own = shown.filter((write) => isOn(lane, write))}
      {@const start = own[0]?.from ?? lane.now}
      {@const scale = new Scale([...lane.all, start, ...own.map(({ value }) => value)], 0)}
      {@const y = (value: number): number => scale.place(value, LANE - 18, HEAD + 20)}
      {@const trace = `M0 ${y(start)}${own.map((write) => (write.errno ? '' : `H${x(write)}V${y(write.value)}`)).join('')}H${width}`}
      <g transform="translate(0 {row * LANE})" data-series={lane.series}>
        <text class="label" y="11">{lane.title}</text>
        <text class="now" x={width} y="11">now {lane.text(lane.now)}</text>
        <path class="area" d="{trace}V{LANE - 8}H0z" />
        <path class="trace" d={trace} />
        <text class="label" x="2" y={y(start) - 6}>{lane.text(start)}</text>
        {#each own as write (write)}
          <g
            class="write"
            transform="translate({x(write)} {y(write.value)})"
            data-tone={write.errno ? 'error' : undefined}
          >
            {#if write.errno}<path
                class="attempt"
                d="M0 {y(write.from) - y(write.value)}V0h{column * 0.7}"
              />{/if}
            <circle class:fresh={isFresh && write === writes.at(-1)} r="8" />
            <text class="turn" y="4">{turnOf(write)}</text>
            <text class="value" x="10" y="-6">
              {write.errno ? `✕ ${write.errno}` : lane.text(write.value)}
            </text>
          </g>
        {/each}
      </g>
    {/each}
    {#each shown.filter((write, at) => at > 0 && turnOf(write) === 1) as write (write)}
      <path class="boundary" d="M{x(write) - 12} {HEAD}V{lanes.length * LANE - 8}" />
    {/each}
    <text class="label" y={lanes.length * LANE + 9}>
      {shown.length > 0 ? 'Time → Writes are numbered within each change.' : 'Nothing has been written yet.'}
    </text>
  {/snippet}
</Figure>

<style>
  .now {
    fill: var(--tone);
    font-weight: 600;
    text-anchor: end;
  }

  .area {
    fill: var(--tone-soft);
    opacity: 0.7;
  }

  .trace,
  .attempt {
    fill: none;
    stroke: var(--tone);
    stroke-width: 2;
    stroke-linejoin: round;
  }

  .attempt,
  .boundary {
    stroke-dasharray: 3 3;
  }

  .boundary {
    stroke: var(--line-strong);
    opacity: 0.6;
  }

  circle {
    fill: var(--surface);
    stroke: var(--tone);
    stroke-width: 1.5;
  }

  .fresh {
    fill: var(--changed);
  }

  .write text {
    font-size: 11px;
  }

  .turn {
    font-weight: 600;
    text-anchor: middle;
  }

  .value {
    fill: var(--tone);
    font-weight: 550;
  }
</style>
