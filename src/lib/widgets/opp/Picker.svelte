<!-- @component Chooses among the tables of a board that has several. -->
<script lang="ts">
  import type { TableView } from '../../engines/opp/index.ts';
  import { choice } from './choice.svelte.ts';
  import type { OppFrame } from './panels.ts';

  const { frame }: { frame: OppFrame } = $props();
  const { views } = $derived(frame.snapshot);

  function labelOf({ devices, points }: TableView): string {
    const available = points.filter(({ status }) => status === 'available').length;
    const others = devices.length > 1 ? ` and ${devices.length - 1} more` : '';
    return `${devices[0]}${others}: ${available} of ${points.length} available`;
  }
</script>

{#if views.length > 1}
  <div class="controls">
    <label>
      Table
      <select
        class="field"
        value={choice.view(frame).devices[0]}
        onchange={({ currentTarget }) => choice.chooseDevice(frame, currentTarget.value)}
      >
        {#each views as view (view.devices[0])}
          <option value={view.devices[0]}>{labelOf(view)}</option>
        {/each}
      </select>
    </label>
  </div>
{/if}

<style>
  div {
    margin-bottom: 0.5rem;
  }
</style>
