<!-- @component A topic's exercises with the reader's progress, and the means to carry that progress away. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Tone } from '../../engines/engine.ts';
  import {
    exportProgress,
    merged,
    type Progress,
    readProgressFile,
    writeProgress,
  } from '../../scenario/progress.ts';
  import type { Slot } from '../../scenario/store.ts';
  import { counted } from '../../text/phrases.ts';
  import Badge from '../../widgets/parts/Badge.svelte';
  import { download } from '../../workbench/download.ts';
  import FileButton from '../../workbench/FileButton.svelte';
  import Notice from '../../workbench/player/Notice.svelte';
  import { readFiles } from '../../workbench/read-files.ts';
  import { siteUrl } from '../../workbench/site-url.ts';
  import { type ExerciseEntry, KINDS } from './exercise.ts';
  import { progressStore } from './progress-store.ts';

  const { exercises }: { exercises: ExerciseEntry[] } = $props();

  let slots: Slot<Progress>[] = $state.raw([]);
  let message: { tone: Tone; text: string } | undefined = $state.raw();
  let isConfirming: boolean = $state(false);

  const solved: number = $derived(slots.filter(({ value }) => value?.solved).length);

  function refresh(): void {
    slots = exercises.map(({ id }) => progressStore.get(id));
  }

  onMount(refresh);

  async function importFile(files: File[]): Promise<void> {
    try {
      const [{ name, bytes }] = await readFiles(files);
      const entries = readProgressFile(bytes, name);
      const failures = entries.flatMap(
        ([id, progress]) =>
          progressStore.set(id, writeProgress(merged(progressStore.get(id).value, progress))) ?? [],
      );
      message =
        failures.length > 0
          ? {
              tone: 'warning',
              text: `${failures[0]}, so ${failures.length} of ${counted(entries.length, 'exercise')} could not be imported.`,
            }
          : {
              tone: 'good',
              text: `Imported ${counted(entries.length, 'exercise')}. Where you already had an attempt here, it was kept.`,
            };
    } catch (error) {
      message = { tone: 'error', text: (error as Error).message };
    }
    refresh();
  }

  function reset(): void {
    if (isConfirming) for (const { id } of exercises) progressStore.remove(id);
    isConfirming = !isConfirming;
    refresh();
  }
</script>

<svelte:window onstorage={refresh} />

<p class="eyebrow needs-script" role="status">{solved} of {exercises.length} solved</p>
<ol>
  {#each exercises as { id, path, title, kind }, at (id)}
    {@const slot = slots[at] ?? {}}
    <li>
      <a class="card" href={siteUrl(path)}>
        <span class="number">{at + 1}</span>
        <span class="name"><strong>{title}</strong><span class="hint">{KINDS[kind].label}</span></span>
        {#if slot.value}
          <Badge tone={slot.value.solved ? 'good' : 'neutral'}>
            {slot.value.solved ? 'solved' : 'begun'}
          </Badge>
        {:else if slot.unreadable}
          <Badge tone="warning">unreadable</Badge>
        {/if}
      </a>
    </li>
  {/each}
</ol>

<div class="keeping needs-script" data-pagefind-ignore>
  <p class="hint">Your attempts stay in this browser. An export holds those of every topic.</p>
  <div class="controls">
    <button
      class="button"
      onclick={() => download('kernel-playground-progress.json', exportProgress(progressStore))}
    >
      Export progress
    </button>
    <FileButton onfiles={importFile}>Import progress</FileButton>
    <button class="button quiet" onclick={reset} onblur={() => (isConfirming = false)}>
      {isConfirming ? 'Erase this topic’s attempts?' : 'Reset'}
    </button>
  </div>
  {#if message}<Notice {...message} />{/if}
</div>

<style>
  ol {
    display: grid;
    gap: 0.5rem;
    margin: 0.5rem 0 1.5rem;
    padding: 0;
    list-style: none;
  }

  a {
    display: flex;
    gap: 1rem;
    align-items: center;
    padding: 0.65rem 1rem;
    color: inherit;
    text-decoration: none;
  }

  a:hover {
    border-color: var(--accent);
  }

  .number {
    color: var(--muted);
    font: 1.375rem var(--font-prose);
  }

  .name {
    display: grid;
    flex: 1;
    overflow-wrap: anywhere;
  }

  .keeping {
    display: grid;
    gap: 0.5rem;
  }
</style>
