<!-- @component What this browser has stored, with a button for the editor. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Badge from '../../widgets/parts/Badge.svelte';
  import { ask, register } from './registration.ts';
  import type { Status } from './release.ts';

  let status: Status | undefined = $state.raw();
  let activity: 'storing' | 'idle' | 'failed' = $state('storing');

  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

  async function send(kind: 'report' | 'store-editor'): Promise<void> {
    activity = 'storing';
    try {
      status = await ask((await register()).active, { kind });
      activity = kind === 'report' || status.editor.isStored ? 'idle' : 'failed';
    } catch {
      activity = 'failed';
    }
  }

  onMount(() => void send('report'));
</script>

{#snippet row(name: string, { isStored, bytes }: Status['pages'])}
  <p class="row">
    <span><strong>{name}</strong> <span class="hint">{megabytes(bytes)} on disk</span></span>
    <Badge tone={isStored ? 'good' : 'neutral'}>{isStored ? 'stored' : 'not stored'}</Badge>
  </p>
{/snippet}

<div class="card" role="status">
  {#if status}
    {@render row('Pages, widgets and search', status.pages)}
    {@render row('The editor', status.editor)}
  {/if}
  {#if activity === 'storing'}
    <p>Storing {status ? 'the editor' : 'the pages'}…</p>
  {:else if activity === 'failed'}
    <p>
      {status ? 'The editor' : 'The site'} could not be stored. The connection may be down, or this browser’s storage
      full or blocked. Everything still works online.
    </p>
  {/if}
  {#if status && !status.editor.isStored}
    <p>
      <button
        class="button primary"
        aria-disabled={activity === 'storing'}
        onclick={() => send('store-editor')}
      >
        Store the editor ({megabytes(status.editor.gzippedBytes)} download)
      </button>
    </p>
  {/if}
</div>

<style>
  .card {
    display: grid;
    gap: 0.6rem;
    padding: 0.8rem 1rem;
    font: 0.875rem/1.5 var(--font-ui);
  }

  .row {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    justify-content: space-between;
  }

  strong {
    display: block;
    font-weight: 600;
  }
</style>
