<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { SCRIPT_NAME } from '../../scenario/scenario.ts';
  import { type EditorProps, languageOf } from './editing.ts';
  import { declareImports, monaco } from './monaco.ts';

  interface Props extends EditorProps {
    /** Where the cursor was in the plain editor, if the reader was typing there. */
    focusAt?: number;
  }

  const {
    name,
    text,
    fileNames,
    currentLine,
    results,
    mark,
    goTo,
    readonly,
    onchange,
    oncursor,
    focusAt,
  }: Props = $props();

  const MOST_RESULTS = 500;

  let container: HTMLElement;
  let editor: monaco.editor.IStandaloneCodeEditor | undefined = $state.raw();
  let model: monaco.editor.ITextModel | undefined = $state.raw();
  let isOwnChange = false;

  const joinedNames: string = $derived(fileNames.join('\n'));
  $effect(() => declareImports(joinedNames.split('\n').filter(Boolean)));

  onMount(() => {
    const created = monaco.editor.create(container, {
      model: null,
      theme: 'playground',
      automaticLayout: true,
      fontFamily: getComputedStyle(container).getPropertyValue('--font-mono'),
      fontSize: 13,
      lineHeight: 20,
      lineNumbersMinChars: 3,
      padding: { top: 10, bottom: 10 },
      wordWrap: 'on',
      folding: false,
      renderFinalNewline: 'on',
      minimap: { enabled: false },
      stickyScroll: { enabled: false },
      dropIntoEditor: { enabled: false },
      bracketPairColorization: { enabled: false },
      scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 10, useShadows: false },
      overviewRulerLanes: 0,
      renderLineHighlight: 'none',
      scrollBeyondLastLine: false,
      fixedOverflowWidgets: true,
    });
    // The page has its own use for Ctrl+Enter.
    const freed = monaco.editor.addKeybindingRule({
      keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter,
      command: null,
    });
    created.onDidChangeModelContent(() => isOwnChange || onchange(created.getValue()));
    created.onDidChangeCursorPosition(({ reason, position }) => {
      if (reason === monaco.editor.CursorChangeReason.Explicit && !isOwnChange) oncursor(position.lineNumber);
    });
    editor = created;
    return () => [freed, created, ...monaco.editor.getModels()].forEach((part) => part.dispose());
  });

  /** Replaces only what differs, so that the cursor stays and undo works. */
  function bringUpToDate(target: monaco.editor.ITextModel, wanted: string): void {
    const held = target.getValue();
    if (held === wanted.replaceAll('\r\n', '\n')) return;
    let same = 0;
    while (same < held.length && held[same] === wanted[same]) same++;
    const range = monaco.Range.fromPositions(
      target.getPositionAt(same),
      target.getFullModelRange().getEndPosition(),
    );
    isOwnChange = true;
    target.pushStackElement();
    target.pushEditOperations(null, [{ range, text: wanted.slice(same) }], () => null);
    target.pushStackElement();
    isOwnChange = false;
  }

  $effect(() => {
    if (!editor) return;
    const uri = monaco.Uri.file(name);
    const next = monaco.editor.getModel(uri) ?? monaco.editor.createModel(text, languageOf(name, text), uri);
    next.setEOL(monaco.editor.EndOfLineSequence.LF);
    bringUpToDate(next, text);
    monaco.editor.setModelLanguage(next, languageOf(name, text));
    if (editor.getModel() === next) return;
    next.updateOptions({
      tabSize: name === SCRIPT_NAME ? 2 : 4,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    editor.setModel(next);
    if (focusAt !== undefined && !untrack(() => model)) {
      editor.setPosition(next.getPositionAt(focusAt));
      editor.focus();
    }
    model = next;
  });

  $effect(() =>
    editor?.updateOptions({ readOnly: readonly, ariaLabel: `${name}. Ctrl+M lets Tab leave the editor.` }),
  );

  const lineRange = (target: monaco.editor.ITextModel, line: number, column?: number): monaco.Range => {
    const within = Math.min(line, target.getLineCount());
    const end = target.getLineMaxColumn(within);
    return new monaco.Range(
      within,
      Math.min(column ?? target.getLineFirstNonWhitespaceColumn(within), end - 1),
      within,
      end,
    );
  };

  function decorate(decorations: monaco.editor.IModelDeltaDecoration[]): () => void {
    const collection = editor?.createDecorationsCollection(decorations);
    return () => collection?.clear();
  }

  $effect(() => {
    if (!model || !currentLine) return;
    editor?.revealLine(currentLine);
    return decorate([
      { range: lineRange(model, currentLine), options: { isWholeLine: true, className: 'current-step' } },
    ]);
  });

  $effect(() => {
    const target = model;
    if (!target) return;
    const shown = results.filter(({ result }) => result !== undefined).slice(0, MOST_RESULTS);
    const { None } = monaco.editor.InjectedTextCursorStops;
    return decorate(
      shown.map(({ line, result }) => ({
        range: lineRange(target, line).collapseToEnd(),
        options: {
          showIfCollapsed: true,
          after: { content: `  → ${result}`, inlineClassName: 'line-result', cursorStops: None },
        },
      })),
    );
  });

  $effect(() => {
    const target = model;
    if (!target || !mark) return;
    const range = lineRange(target, mark.line, mark.column);
    monaco.editor.setModelMarkers(target, 'run', [
      { ...range, message: mark.message, severity: monaco.MarkerSeverity.Error },
    ]);
    const undecorate = decorate([{ range, options: { isWholeLine: true, className: 'faulty-line' } }]);
    return () => {
      undecorate();
      if (!target.isDisposed()) monaco.editor.setModelMarkers(target, 'run', []);
    };
  });

  $effect(() => {
    if (!goTo || !editor || !model) return;
    isOwnChange = true;
    editor.setSelection(lineRange(model, goTo.line));
    editor.revealLineInCenter(goTo.line);
    isOwnChange = false;
  });
</script>

<div bind:this={container}></div>

<style>
  div {
    height: 100%;
  }

  div :global(.current-step) {
    background: var(--accent-soft);
  }

  div :global(.faulty-line) {
    background: var(--error-soft);
  }

  div :global(.monaco-editor .line-result) {
    color: var(--muted);
    font-size: 12px;
  }
</style>
