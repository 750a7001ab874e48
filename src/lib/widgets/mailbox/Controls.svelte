<script lang="ts">
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';
  import PumpButtons from './PumpButtons.svelte';

  const { frame, act }: MailboxPanelProps = $props();

  const HANDLERS: [id: number, effect: string][] = [
    [1, 'accept'],
    [2, 'echo'],
    [3, 'fail'],
    [9, 'unknown'],
  ];

  let [id, length] = $state([1, 16]);

  const calls: [label: string, method: string, ...args: unknown[]][] = $derived([
    ['Send', 'send', { id, length }],
    ['Lose REQ', 'lose', 'REQ'],
    ['Lose ACK', 'lose', 'ACK'],
    ['Forge REQ', 'ring', 'REQ'],
    ['Restart', 'reset'],
    ['Expire', 'expire'],
  ]);
</script>

<div class="rows">
  <div class="controls">
    <label>
      Message of <input class="field" type="number" min="1" max="1024" bind:value={length} /> dwords
    </label>
    <label>
      with id
      <select class="field" bind:value={id}>
        {#each HANDLERS as [value, effect] (value)}<option {value}>{value} ({effect})</option>{/each}
      </select>
    </label>
  </div>
  {#each frame.snapshot.ends as end (end.name)}
    <div class="controls">
      <strong>{titleOf(end)}</strong>
      {#each calls as [label, method, ...args] (label)}
        <button
          class="button small"
          aria-label="{label} ({titleOf(end)})"
          onclick={() => act({ method, args: [end.name, ...args] })}
        >
          {label}
        </button>
      {/each}
    </div>
  {/each}
  <PumpButtons {frame} {act} />
</div>

<style>
  .rows {
    display: grid;
    gap: 0.5rem;
  }

  strong {
    min-width: 1.6rem;
  }

  input {
    width: 5em;
  }
</style>
