<!-- @component The latest ioctl: its call in C, and its struct before and after. -->
<script lang="ts">
  import Badge from '../parts/Badge.svelte';
  import { inC } from './c-call.ts';
  import Fields from './Fields.svelte';
  import type { V4l2PanelProps } from './panels.ts';

  const { frame }: V4l2PanelProps = $props();
  const { call } = $derived(frame.snapshot);

  const DIRECTIONS = { W: 'write-only', R: 'read-only', WR: 'read and written' };
  let moment: 'before' | 'after' = $state('after');
</script>

{#if call}
  <pre aria-label="The call in C">{inC(call)}</pre>
  <div class="controls">
    {#if call.errno === undefined}
      <Badge>on its way</Badge>
    {:else}
      <Badge tone={call.errno ? 'error' : 'good'}>{call.errno ? `−1, ${call.errno}` : 'returns 0'}</Badge>
    {/if}
    <span class="hint">
      {call.before.length} bytes, {call.errno ? 'left as they were' : DIRECTIONS[call.direction]}
    </span>
    {#each [['before', 'Before'], ['after', 'After']] as const as [choice, label] (choice)}
      <button class="button small" aria-pressed={moment === choice} onclick={() => (moment = choice)}>
        {label}
      </button>
    {/each}
  </div>
  <Fields {call} {moment} />
{:else}
  <p class="hint">The struct of each ioctl appears here, byte by byte.</p>
{/if}

<style>
  pre {
    margin-bottom: 0.4rem;
    padding: 0.3rem 0.6rem;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: 0.7188rem;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  span {
    flex: 1 1 4rem;
  }
</style>
