<script lang="ts">
  import { untrack } from 'svelte';
  import type { Scenario } from '../../scenario/scenario.ts';
  import { counted } from '../../text/phrases.ts';
  import Dialog from '../Dialog.svelte';
  import { download } from '../download.ts';
  import FileButton from '../FileButton.svelte';
  import type { DraftKeeper } from './draft-keeper.ts';

  interface Props {
    drafts: DraftKeeper;
    onscenario: (scenario: Scenario) => void;
    onfiles: (files: File[]) => void;
    onclose: () => void;
  }

  const { drafts, onscenario, onfiles, onclose }: Props = $props();

  let entries = $state.raw(untrack(() => drafts.list()));
  let doomed: string | undefined = $state();

  function remove(id: string): void {
    if (doomed !== id) return void (doomed = id);
    drafts.remove(id);
    entries = drafts.list();
  }

  const when = (time: number): string =>
    new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
</script>

<Dialog title="Open" {onclose}>
  <div class="controls">
    <FileButton {onfiles} multiple>Choose a file…</FileButton>
    <span class="hint">A saved scenario, a script, or a file to explain.</span>
  </div>
  <h3 class="eyebrow">Drafts in this browser</h3>
  <ul>
    {#each entries as entry (entry.id)}
      <li>
        {#if entry.value}
          {@const { scenario, savedAt } = entry.value}
          <button class="draft" onclick={() => onscenario(scenario)}>
            <strong>{scenario.title || 'Untitled'}</strong>
            <span class="hint">
              {when(savedAt)} · {counted(scenario.script.trimEnd().split('\n').length, 'line')}
            </span>
          </button>
        {:else}
          <span class="draft hint">{entry.unreadable}</span>
          <button class="button small" onclick={() => download('draft.json', entry.raw ?? '')}>
            Download
          </button>
        {/if}
        <button class="button small quiet" onclick={() => remove(entry.id)}>
          {doomed === entry.id ? 'Delete for good?' : 'Delete'}
        </button>
      </li>
    {:else}
      <li class="hint">None yet. Whatever you edit is kept here.</li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    max-height: 50vh;
    margin: -0.4rem 0 0;
    padding: 0;
    overflow-y: auto;
  }

  li {
    display: flex;
    gap: 0.4rem;
    align-items: center;
    padding-block: 0.2rem;
    border-top: 1px solid var(--line);
  }

  .draft {
    display: grid;
    flex: 1;
    min-width: 0;
    padding: 0.3rem 0.4rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }

  button.draft:hover {
    background: var(--accent-soft);
    cursor: pointer;
  }
</style>
