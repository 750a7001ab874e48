<!-- @component The same OPPs in each of the scenario's kernels, side by side. -->
<script lang="ts">
  import type { Point, TableView } from '../../engines/opp/index.ts';
  import Badge from '../parts/Badge.svelte';
  import { choice, viewWith } from './choice.svelte.ts';
  import type { OppPanelProps } from './panels.ts';
  import Picker from './Picker.svelte';
  import { changedIn, isMissing, slowestFirst, STATUSES, titleOf } from './points.ts';

  const { frame }: OppPanelProps = $props();

  const view: TableView = $derived(choice.view(frame));
  const changed: Set<string> = $derived(changedIn(frame, view));
  const columns = $derived(
    frame.peers.map(({ engine, snapshot }) => {
      const own = viewWith(snapshot, view.devices[0]);
      const points = new Map(own?.points.map((point) => [point.id, point]));
      return { engine, kernel: snapshot.kernel, hasTable: !!own?.table, points };
    }),
  );
  const rows: Point[] = $derived(
    slowestFirst([...new Map(columns.flatMap(({ points }) => [...points])).values()]),
  );

  function differs(id: string): boolean {
    const fates = columns.map(({ points }) => points.get(id));
    if (fates.some((fate) => fate?.status === 'unread')) return false;
    return fates.some((fate) => fate?.status !== fates[0]?.status || fate?.suspend !== fates[0]?.suspend);
  }
</script>

<Picker {frame} />
<table>
  <thead>
    <tr>
      <th scope="col">OPP</th>
      {#each columns as { engine, kernel, hasTable, points } (engine)}
        {@const available = [...points.values()].filter(({ status }) => status === 'available').length}
        <th scope="col">
          Linux {kernel} <span class="hint">{hasTable ? `${available} available` : 'no table'}</span>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row.id)}
      <tr class:differs={differs(row.id)}>
        <th scope="row">
          {titleOf(row)}{#if differs(row.id)}<span class="hint">≠ differs</span>{/if}
        </th>
        {#each columns as { engine, points } (engine)}
          {@const point = points.get(row.id)}
          <td class:changed={engine === frame.step.engine && changed.has(row.id)}>
            {#if point}
              <Badge tone={STATUSES[point.status].tone}>{STATUSES[point.status].word}</Badge>
              {#if point.suspend}<Badge>suspend OPP</Badge>{/if}
              {#if isMissing(point)}<span class="hint">{point.reason}</span>{/if}
            {:else}
              <span class="hint">not there</span>
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: 0.8125rem;
  }

  th,
  td {
    padding: 0.3rem 0.4rem;
    border-bottom: 1px solid var(--line);
    font-weight: 600;
    text-align: left;
    vertical-align: baseline;
    overflow-wrap: anywhere;
  }

  th:first-child {
    width: 5.2rem;
  }

  .hint {
    display: block;
  }

  .differs {
    background: var(--sunken);
  }

  .differs th {
    box-shadow: inset 3px 0 var(--ink);
  }
</style>
