<!-- @component Every OPP that is written or added, with its fate. -->
<script lang="ts">
  import { counted, listed } from '../../text/phrases.ts';
  import { call } from './calls.ts';
  import Details from './Details.svelte';
  import type { OppPanelProps } from './panels.ts';
  import { isInTable } from './points.ts';

  const panel: OppPanelProps = $props();
</script>

<Details {...panel} label="OPPs written or added" height="20rem">
  {#snippet children({ view })}
    <div class="controls">
      <p>
        Linux {panel.frame.snapshot.kernel} has
        <strong>
          {view.table ? `a table of ${counted(view.points.filter(isInTable).length, 'OPP')}` : 'no table'}
        </strong>
        for {listed(view.devices)}.
      </p>
      {#each [['Load', 'ofAddTable'], ['Unload', 'ofRemoveTable']] as [name, method] (method)}
        <button class="button small" onclick={() => panel.act(call(panel.frame, view, method))}>
          {name}
        </button>
      {/each}
    </div>
  {/snippet}
</Details>

<style>
  p {
    flex: 1 1 12rem;
    overflow-wrap: anywhere;
  }
</style>
