<!-- @component A scenario's files, tied to the timeline: a step lights its line, and a line goes to its step. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import { SCRIPT_NAME } from '../../scenario/scenario.ts';
  import type { Place } from '../../text/errors.ts';
  import type { Player } from '../player/player.svelte.ts';
  import type { EditorProps } from './editing.ts';
  import FileTabs from './FileTabs.svelte';
  import PlainEditor from './PlainEditor.svelte';

  interface Props {
    player: Player;
    /** Fetch Monaco now. Otherwise it comes when the reader first enters the editor. */
    eager?: boolean;
    readonly?: boolean;
    canAddFiles?: boolean;
  }

  const { player, eager = false, readonly = false, canAddFiles = false }: Props = $props();
  const { script, files } = $derived(player.scenario);

  let chosen: string = $state(SCRIPT_NAME);
  let goTo: EditorProps['goTo'] = $state.raw();
  let wasEntered: boolean = $state(false);
  let Monaco: Component<EditorProps & { focusAt?: number }> | undefined = $state.raw();
  let focusAt: number | undefined = $state();
  let body: HTMLElement;

  const file = $derived(files.find(({ name }) => name === chosen));

  export function reveal({ file: name = SCRIPT_NAME, line }: Place): void {
    chosen = name;
    goTo = line === undefined ? undefined : { line };
  }

  async function loadMonaco(): Promise<void> {
    if (import.meta.env.SSR || matchMedia('(width < 50rem), (pointer: coarse)').matches) return;
    // If it cannot be fetched, as when offline, the plain editor stays.
    const loaded = await import('./MonacoEditor.svelte').catch(() => undefined);
    const area = body?.querySelector('textarea');
    focusAt = area && area === document.activeElement ? area.selectionStart : undefined;
    Monaco = loaded?.default;
  }

  const wantsMonaco: boolean = $derived(eager || (wasEntered && !readonly));
  $effect(() => void (wantsMonaco && loadMonaco()));

  function change(text: string): void {
    goTo = undefined;
    player.edit(
      file ? { files: files.map((each) => (each === file ? { ...each, text } : each)) } : { script: text },
    );
  }

  function seekToLine(line: number): void {
    const steps = file
      ? undefined
      : player.playhead.outline.lines.find((summary) => summary.line === line)?.steps;
    const { position } = player.playhead;
    if (steps && (position < steps[0] || position > steps[1])) player.playhead.seek(steps[1]);
  }

  const mark: EditorProps['mark'] = $derived.by(() => {
    const { problem } = player.outcome;
    if (!problem) return undefined;
    const isHere = problem.file === file?.name;
    const line = isHere ? problem.line : file ? undefined : problem.scriptLine;
    return line ? { line, column: isHere ? problem.column : undefined, message: problem.message } : undefined;
  });

  const Body: Component<EditorProps & { focusAt?: number }> = $derived(Monaco ?? PlainEditor);
</script>

<div class="editor">
  <FileTabs
    {player}
    {canAddFiles}
    current={file?.name ?? SCRIPT_NAME}
    onchoose={(name) => reveal({ file: name })}
  />
  <div class="body" class:scrolls={!Monaco} bind:this={body} onfocusin={() => (wasEntered = true)}>
    <Body
      name={file?.name ?? SCRIPT_NAME}
      text={file?.text ?? script}
      fileNames={files.map(({ name }) => name)}
      currentLine={file ? undefined : player.playhead.frame?.step.line}
      results={file ? [] : player.playhead.outline.lines}
      {mark}
      {goTo}
      {readonly}
      {focusAt}
      onchange={change}
      oncursor={seekToLine}
    />
  </div>
</div>

<style>
  .editor {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    background: var(--surface);
  }

  .scrolls {
    overflow-y: auto;
  }
</style>
