<!-- @component A text area over a coloured copy of its text. It serves on phones, and until Monaco has loaded. -->
<script lang="ts">
  import { colour } from './colouring.ts';
  import type { EditorProps } from './editing.ts';

  const { name, text, currentLine, mark, goTo, readonly, onchange, oncursor }: EditorProps = $props();

  /** A longer file gets only the text area, which the browser draws quickly. */
  const MOST_LINES = 600;

  let area: HTMLTextAreaElement | undefined = $state();
  const lines: string[] = $derived(text.split('\n'));
  const isColoured: boolean = $derived(lines.length <= MOST_LINES);

  function reportCursor(): void {
    if (area) oncursor(text.slice(0, area.selectionStart).split('\n').length);
  }

  $effect(() => {
    if (!goTo || !area) return;
    const offset = area.value.split('\n', goTo.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    area.setSelectionRange(offset, offset);
    area.focus();
  });
</script>

<div class="plain mono" class:coloured={isColoured}>
  {#if isColoured}
    <div class="copy" aria-hidden="true">
      {#each lines as line, at (at)}
        <div class="line" class:current={at + 1 === currentLine} class:faulty={at + 1 === mark?.line}>
          {#each colour(line) as { text, token }, piece (piece)}<span
              style:color={token && `var(--code-token-${token})`}
            >
              {text}
            </span>{/each}
        </div>
      {/each}
    </div>
  {/if}
  <textarea
    bind:this={area}
    aria-label={name}
    value={text}
    {readonly}
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    {...{ autocorrect: 'off' }}
    oninput={({ currentTarget }) => onchange(currentTarget.value)}
    onclick={reportCursor}
    onkeyup={({ key }) => key.startsWith('Arrow') && reportCursor()}></textarea>
</div>

<style>
  .plain {
    --gutter: 2.6rem;
    position: relative;
    min-height: 100%;
    font-size: 13px;
    line-height: 20px;
    tab-size: 4;
  }

  .copy {
    padding-block: 10px;
    counter-reset: line;
  }

  .line,
  textarea {
    padding-inline: var(--gutter) 0.5rem;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .line {
    min-height: 20px;
  }

  .line::before {
    content: counter(line);
    position: absolute;
    left: 0;
    width: calc(var(--gutter) - 0.8rem);
    color: var(--muted);
    text-align: right;
    counter-increment: line;
  }

  .current {
    background: var(--accent-soft);
    box-shadow: 3px 0 var(--accent) inset;
  }

  .faulty {
    background: var(--error-soft);
    box-shadow: 3px 0 var(--error) inset;
  }

  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    padding-block: 10px;
    border: 0;
    background: none;
    caret-color: var(--ink);
    outline-offset: -2px;
    resize: none;
  }

  .coloured textarea {
    overflow: hidden;
    -webkit-text-fill-color: transparent;
  }
</style>
