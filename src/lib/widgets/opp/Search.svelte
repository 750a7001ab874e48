<!-- @component A request that slides along the table, with the floor and the ceiling that the kernel finds for it. -->
<script lang="ts">
  import type { Point, TableView } from '../../engines/opp/index.ts';
  import { volts } from '../../engines/opp/units.ts';
  import Figure from '../parts/Figure.svelte';
  import { hertz } from '../../text/phrases.ts';
  import { call, readable, toggle } from './calls.ts';
  import Chips from './Chips.svelte';
  import { choice } from './choice.svelte.ts';
  import Marker from './Marker.svelte';
  import type { OppPanelProps } from './panels.ts';
  import Picker from './Picker.svelte';
  import { changedIn, isInTable } from './points.ts';
  import { Scale } from './scale.ts';

  const { frame, act }: OppPanelProps = $props();

  const SEARCHES = [
    { rule: 'find-floor', method: 'findFreqFloor', name: 'Floor', series: 1 },
    { rule: 'find-ceil', method: 'findFreqCeil', name: 'Ceiling', series: 2 },
  ];
  const [EDGE, LINE] = [8, 74];

  const view: TableView = $derived(choice.view(frame));
  const points: Point[] = $derived(view.points.filter((point) => isInTable(point) && point.hz));
  const rates: number[] = $derived(points.map(({ hz }) => hz ?? 0));
  const scale: Scale = $derived(new Scale(rates, 0.15));
  const notch: number = $derived(10 ** Math.max(0, Math.floor(Math.log10((scale.high - scale.low) / 50))));

  /** The searches by frequency among the last two steps, for the same request. */
  const searches = $derived(
    frame.history
      .slice(-2)
      .flatMap(({ rule, detail }) =>
        detail?.kind === 'search' && detail.by === 'hz' ? { rule, ...detail } : [],
      ),
  );
  const request: number | undefined = $derived(
    frame.step.detail?.kind === 'search' && view.devices.includes(frame.snapshot.device ?? '')
      ? searches.at(-1)?.value
      : undefined,
  );
  const answers = $derived(
    SEARCHES.map((search) => {
      const found = searches.findLast(({ rule, value }) => rule === search.rule && value === request);
      return { ...search, isAsked: !!found, point: points.find(({ id }) => id === found?.point) };
    }),
  );

  const ask = (hz: number): ReturnType<typeof call>[] =>
    SEARCHES.map(({ method }) => call(frame, view, method, readable(hz)));

  /** A notch that is next to an OPP lands on it, so that every OPP can be hit exactly. */
  function slide(hz: number): void {
    act(ask(rates.find((rate) => Math.abs(rate - hz) < notch / 2) ?? hz), 'search');
  }

  function flip(point: Point): void {
    act([toggle(frame, view, point), ...(request === undefined ? [] : ask(request))]);
  }
</script>

<Picker {frame} />
{#if points.length > 0}
  {@const [min, max] = [Math.floor(scale.low / notch) * notch, Math.ceil(scale.high / notch) * notch]}
  {@const track = new Scale([min, max], 0)}
  <Figure label="The table's frequencies on a line, with the request" height={LINE + 32}>
    {#snippet children(width)}
      {@const x = (hz: number | null): number => track.place(hz ?? 0, EDGE, width - EDGE)}
      <path class="line" d="M{EDGE} {LINE}H{width - EDGE}" />
      {#if request !== undefined}
        <path class="request" d="M{x(request)} 18V{LINE + 8}" />
        <text class="asked" x={Math.min(width - 34, Math.max(34, x(request)))} y="12">{hertz(request)}</text>
        {#each answers as { name, series, point }, side (name)}
          {#if point}
            <g class="answer" data-series={series}>
              <path d="M{x(request)} {LINE - 32}H{x(point.hz)}V{LINE - 12}m-4-6 4 6 4-6" />
              <circle cx={x(point.hz)} cy={LINE} r="10" />
              <text x={x(request) + (side ? 6 : -6)} y={LINE - 38} style:text-anchor={side ? 'start' : 'end'}>
                {name.toLowerCase()}
              </text>
            </g>
          {/if}
        {/each}
      {/if}
      {#each points as point (point.id)}
        <g transform="translate({x(point.hz)} {LINE})">
          <Marker status={point.status} radius={points.length > 12 ? 4 : 6} />
        </g>
      {/each}
      {#each track.ticks(width / 75).filter((hz) => x(hz) > 22 && x(hz) < width - 22) as hz (hz)}
        <text class="label" x={x(hz)} y={LINE + 24}>{hertz(hz)}</text>
      {/each}
    {/snippet}
  </Figure>
  <input
    type="range"
    aria-label="Requested frequency"
    aria-valuetext={request === undefined ? 'none yet' : hertz(request)}
    {min}
    {max}
    step={notch}
    value={request ?? min}
    oninput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
  />
  <dl>
    {#each answers as { name, method, series, isAsked, point } (name)}
      <div data-series={series}>
        <dt>{name} <code>{method}</code></dt>
        <dd>
          {#if point}{hertz(point.hz ?? 0)}{point.voltage ? ` at ${volts(point.voltage.uv)}` : ''}
          {:else}{isAsked ? 'None: ERANGE' : 'Move the slider'}{/if}
        </dd>
      </div>
    {/each}
  </dl>
  <p class="hint">Click an OPP to disable or enable it.</p>
  <Chips
    {points}
    changed={changedIn(frame, view)}
    verb={({ status }) => (status === 'available' ? 'Disable' : 'Enable')}
    onpress={flip}
  />
{:else}
  <p class="hint">The kernel has no frequencies for {view.devices[0]} at this step.</p>
{/if}

<style>
  text {
    text-anchor: middle;
  }

  path {
    fill: none;
  }

  .line {
    stroke: var(--line-strong);
  }

  .request {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .asked {
    font-weight: 600;
  }

  .answer {
    fill: var(--tone-soft);
    stroke: var(--tone);
    stroke-width: 1.5;
  }

  .answer text {
    fill: var(--tone);
    stroke: none;
    font-size: 11px;
  }

  input {
    width: 100%;
    height: 1.75rem;
    margin: 0;
  }

  dl {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.6rem;
    margin: 0.4rem 0 0.8rem;
  }

  dl div {
    padding: 0.4rem 0.6rem;
    border-radius: var(--radius);
    background: var(--tone-soft);
  }

  dt {
    color: var(--tone);
    font-size: 0.75rem;
    font-weight: 600;
  }

  code {
    font-size: 0.6875rem;
    font-weight: 400;
  }

  dd {
    font-weight: 600;
  }

  .hint {
    margin-bottom: 0.3rem;
  }
</style>
