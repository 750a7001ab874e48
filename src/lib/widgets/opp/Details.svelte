<!-- @component What the plot and the table have in common: a choice of table, rows of OPPs, and the chosen one's source. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Point, TableView } from '../../engines/opp/index.ts';
  import { choice } from './choice.svelte.ts';
  import { fileOf } from './excerpt.ts';
  import type { OppPanelProps } from './panels.ts';
  import Picker from './Picker.svelte';
  import PointList from './PointList.svelte';
  import { changedIn, slowestFirst } from './points.ts';
  import Source from './Source.svelte';

  interface Shown {
    view: TableView;
    chosen: Point | undefined;
    changed: Set<string>;
    onchoose: (point: Point) => void;
  }

  interface Props extends OppPanelProps {
    /** The name and the greatest height of the list, and which OPPs belong in it. */
    label: string;
    height: string;
    lists?: (point: Point) => boolean;
    children: Snippet<[Shown]>;
  }

  const { label, height, lists = () => true, children, ...panel }: Props = $props();
  const view: TableView = $derived(choice.view(panel.frame));
  const chosen: Point | undefined = $derived(choice.point(panel.frame, view));
  const changed: Set<string> = $derived(changedIn(panel.frame, view));
  const points: Point[] = $derived(slowestFirst(view.points.filter(lists)));

  function onchoose(point: Point): void {
    choice.choosePoint(panel.frame, point);
    const file = point.place && fileOf(panel.files, point.place);
    if (file) panel.reveal?.({ ...point.place, file: file.name });
  }
</script>

<Picker frame={panel.frame} />
{@render children({ view, chosen, changed, onchoose })}
{#if points.length > 0}<PointList {label} {height} {points} {chosen} {changed} {onchoose} />{/if}
{#if chosen}
  <Source {...panel} {view} point={chosen} />
{:else}
  <p class="hint">Neither the tree nor a driver has given {view.devices[0]} an OPP.</p>
{/if}
