<script lang="ts">
  import { onMount, tick } from 'svelte';

  import { isScenarioFileName } from '../scenario/file.ts';
  import type { Place } from '../text/errors.ts';
  import { Desk, type ExampleGroup } from './desk.svelte.ts';
  import OpenDialog from './drafts/OpenDialog.svelte';
  import Editor from './editor/Editor.svelte';
  import Output from './output/Output.svelte';
  import PasteBox, { type Sample } from './paste/PasteBox.svelte';
  import Caption from './player/Caption.svelte';
  import Goals from './player/Goals.svelte';
  import Notice from './player/Notice.svelte';
  import Panels from './player/Panels.svelte';
  import Status from './player/Status.svelte';
  import Transport from './player/Transport.svelte';
  import ShareDialog from './share/ShareDialog.svelte';
  import Split from './Split.svelte';
  import Toolbar from './Toolbar.svelte';

  const { groups, samples, pasteLabel }: { groups: ExampleGroup[]; samples: Sample[]; pasteLabel: string } =
    $props();

  const desk = new Desk();
  const { player } = desk;
  const { frame } = $derived(player.playhead);

  let dialog: 'open' | 'share' | undefined = $state();
  let isPasting: boolean = $state(false);
  let editor: Editor | undefined = $state();
  let pasteBox: PasteBox | undefined = $state();

  const reveal = (place: Place): void => editor?.reveal(place);

  onMount(() => void desk.start(location.hash.slice(1), groups[0].examples[0]));

  $effect(() => desk.noteActivity(player.activity));

  async function openFiles(files: File[]): Promise<void> {
    dialog = undefined;
    if (files.length === 1 && isScenarioFileName(files[0].name)) return desk.openFile(files[0]);
    isPasting = true;
    await tick();
    await pasteBox?.explainFiles(files);
  }

  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
  }

  function shortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !['s', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 's') desk.saveFile();
    else void player.run();
  }
</script>

<svelte:window
  onkeydowncapture={shortcut}
  onhashchange={() => desk.followLink(location.hash.slice(1))}
  onpagehide={() => desk.keepDraft()}
  onstorage={() => desk.drafts.moveAsideIfTakenOver()}
  ondragover={drag}
  ondrop={drag}
/>

{#snippet script()}<div class="script">
    <Editor bind:this={editor} {player} eager={desk.isReady} canAddFiles />
  </div>{/snippet}
{#snippet output()}<div class="output"><Output {player} {reveal} /></div>{/snippet}
{#snippet source()}<Split
    label="Resize the editor"
    direction="vertical"
    share={68}
    first={script}
    second={output}
  />{/snippet}

{#snippet result()}
  <section class="result" aria-label="Live widget" aria-busy={!desk.isReady || player.activity !== 'idle'}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="stage" tabindex="0" role="group" aria-label="Drawings">
      {#if isPasting}
        <PasteBox
          bind:this={pasteBox}
          label={pasteLabel}
          {samples}
          {reveal}
          onscenario={(scenario) => desk.open(scenario)}
        />
      {/if}
      <Goals goals={player.outcome.goals} />
      <Panels {player} {reveal} />
      {#if !frame && desk.isReady && player.activity === 'idle'}
        <p class="hint empty">Nothing to draw yet. Make an engine in the script, or choose an example.</p>
      {/if}
    </div>
    <div class="timeline">
      <Status {player} {reveal} />
      <Transport playhead={player.playhead} />
      <div class="caption"><Caption step={frame?.step} showsLog={false} newTab /></div>
    </div>
  </section>
{/snippet}

<div class="workbench needs-script">
  <Toolbar {desk} {groups} bind:isPasting ondialog={(name) => (dialog = name)} />
  <div class="notices">
    {#if desk.complaint}
      <Notice tone="error" text={desk.complaint}>
        <button class="button small" onclick={() => (desk.complaint = undefined)}>Dismiss</button>
      </Notice>
    {/if}
    {#if desk.storageWarning}<Notice tone="warning" text={desk.storageWarning} />{/if}
    {#if desk.isHeldBack}
      <Notice
        tone="warning"
        text="The last run in this tab did not finish, so this one has not been started."
      >
        <button class="button small" onclick={() => player.load(player.scenario)}>Run it anyway</button>
      </Notice>
    {/if}
  </div>
  <Split label="Resize the widget" direction="horizontal" share={50} first={source} second={result} />
</div>

{#if dialog === 'share'}
  <ShareDialog
    scenario={player.current}
    topic={frame?.step.topic}
    onsave={() => desk.saveFile()}
    onclose={() => (dialog = undefined)}
  />
{:else if dialog === 'open'}
  <OpenDialog
    drafts={desk.drafts}
    onscenario={(scenario) => (desk.open(scenario), (dialog = undefined))}
    onfiles={openFiles}
    onclose={() => (dialog = undefined)}
  />
{/if}

<style>
  .workbench {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
    height: calc(100dvh - var(--header-height));
  }

  .notices :global(.notice) {
    padding-inline: 1.5rem 1rem;
    border-radius: 0;
  }

  .script,
  .output {
    height: 100%;
  }

  .result {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    background: var(--surface);
  }

  .stage {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    align-content: start;
    padding: 0.75rem 1.25rem 1.25rem;
    overflow: hidden auto;
    outline-offset: -2px;
  }

  .empty {
    text-align: center;
  }

  .timeline {
    padding: 0.4rem 1.25rem 0.6rem;
    border-top: 1px solid var(--line);
    background: var(--page);
  }

  .caption {
    min-height: 2.9rem;
    max-height: 40vh;
    margin-top: 0.25rem;
    overflow-y: auto;
  }

  @media (width < 50rem) {
    .workbench,
    .result {
      display: block;
      height: auto;
    }

    .script {
      height: 19rem;
    }

    .output {
      height: 9rem;
      border-block: 1px solid var(--line);
    }

    .stage {
      padding-inline: 0.75rem;
    }

    .timeline {
      position: sticky;
      bottom: 0;
      padding-inline: 0.75rem;
      font-size: 0.8125rem;
    }
  }
</style>
