<!-- @component Takes pasted text or dropped files of any kind, and explains them. -->
<script lang="ts" module>
  /** Something to try for a reader with no file at hand. */
  export interface Sample {
    title: string;
    text: string;
  }
</script>

<script lang="ts">
  import type { Topic } from '../../engines/topics.ts';
  import type { Scenario } from '../../scenario/scenario.ts';
  import type { Place } from '../../text/errors.ts';
  import FileButton from '../FileButton.svelte';
  import type AnswerComponent from './Answer.svelte';

  interface Props {
    label: string;
    samples?: Sample[];
    topic?: Topic;
    onscenario: (scenario: Scenario) => void;
    reveal?: (place: Place) => void;
  }

  const { label, samples = [], topic, onscenario, reveal }: Props = $props();

  const TYPING_PAUSE_MS = 300;

  let text: string = $state('');
  let input: File[] = $state.raw([]);
  let isDropped: boolean = $state(false);
  let isTarget: boolean = $state(false);
  /** All that does the explaining is fetched with the first input. */
  let Answer: typeof AnswerComponent | undefined = $state.raw();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function explain(files: File[], dropped: boolean): Promise<void> {
    clearTimeout(timer);
    [input, isDropped] = [files, dropped];
    Answer = (await import('./Answer.svelte')).default;
  }

  function explainText(pasted: string, delay: number = 0): void {
    text = pasted;
    clearTimeout(timer);
    timer = setTimeout(() => explain(pasted.trim() ? [new File([pasted], 'pasted.txt')] : [], false), delay);
  }

  export function explainFiles(files: File[]): Promise<void> {
    return explain(files, true);
  }

  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    isTarget = event.type === 'dragover';
    if (event.type === 'drop') void explainFiles([...event.dataTransfer.files]);
  }
</script>

<div class="paste needs-script" data-pagefind-ignore>
  <div
    class="box"
    class:target={isTarget}
    role="group"
    aria-label="Paste box"
    ondragover={drag}
    ondragleave={drag}
    ondrop={drag}
  >
    <textarea
      class="mono"
      aria-label={label}
      placeholder={label}
      rows={text ? 7 : 3}
      wrap={text ? 'off' : 'soft'}
      spellcheck="false"
      autocapitalize="off"
      value={text}
      oninput={({ currentTarget }) => explainText(currentTarget.value, TYPING_PAUSE_MS)}></textarea>
    <div class="controls">
      <FileButton class="small" multiple onfiles={explainFiles}>Choose files…</FileButton>
      {#if isDropped}
        <span class="hint names">{input.map(({ name }) => name).join(', ')}</span>
      {:else if !text}
        {#each samples as sample (sample.title)}
          <button class="button small quiet sample" onclick={() => explainText(sample.text)}>
            Try {sample.title}
          </button>
        {/each}
      {/if}
      {#if text || isDropped}<button class="button small quiet" onclick={() => explainText('')}>
          Clear
        </button>{/if}
    </div>
  </div>
  {#if Answer && input.length > 0}<Answer files={input} {topic} {onscenario} {reveal} />{/if}
</div>

<style>
  .paste {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
    font: 0.875rem/1.5 var(--font-ui);
  }

  .box {
    border: 1.5px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .box:focus-within,
  .target {
    border-color: var(--accent);
  }

  .target {
    background: var(--accent-soft);
  }

  textarea {
    display: block;
    width: 100%;
    padding: 0.65rem 0.8rem 0.3rem;
    border: 0;
    outline: none;
    background: none;
    font-size: 0.75rem;
    tab-size: 4;
    resize: vertical;
  }

  textarea::placeholder {
    color: var(--muted);
    font: 0.875rem/1.4 var(--font-ui);
  }

  .controls {
    gap: 0.15rem;
    padding: 0.3rem 0.6rem 0.6rem;
  }

  .sample {
    color: var(--accent);
  }

  .names {
    padding-inline: 0.4rem;
    overflow-wrap: anywhere;
  }
</style>
