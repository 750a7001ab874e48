<!-- @component The controls and the report under a paste box. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Topic } from '../../engines/topics.ts';
  import type { Scenario } from '../../scenario/scenario.ts';
  import type { Place } from '../../text/errors.ts';
  import { counted } from '../../text/phrases.ts';
  import Notice from '../player/Notice.svelte';
  import { Explainer } from './explainer.svelte.ts';
  import InView from './InView.svelte';
  import ReportRow, { rowsOf } from './ReportRow.svelte';

  interface Props {
    files: File[];
    topic?: Topic;
    onscenario: (scenario: Scenario) => void;
    reveal?: (place: Place) => void;
  }

  const { files, topic, onscenario, reveal }: Props = $props();

  const explainer = new Explainer(
    untrack(() => topic),
    (scenario) => onscenario(scenario),
  );
  const { explanation, error, controls, settings } = $derived(explainer);

  const [ROWS_AT_A_TIME, USUAL_ROW_HEIGHT, FEW_NOTES, MOST_NOTES] = [40, 60, 2, 200];

  const rows = $derived(explanation ? rowsOf(explanation.report) : []);

  const isInScenario = (place?: Place): boolean =>
    explanation?.scenario.files.some(({ name }) => name === place?.file) ?? false;

  $effect(() => {
    const given = files;
    untrack(() => explainer.explain(given));
  });
  $effect(() => () => explainer.close());
</script>

{#if explainer.isSlow}
  <Notice text="Reading…">
    <progress aria-label="Reading"></progress>
    <button class="button small" onclick={() => explainer.stop()}>Stop</button>
  </Notice>
{:else if error}
  <Notice tone="error" text={error} />
{:else if explanation}
  <div class="headline"><Notice tone={explanation.report.tone} text={explanation.report.headline} /></div>
{/if}

{#if controls.length > 0}
  <div class="settings">
    {#each controls as { name, label, help, choices, example } (name)}
      {@const onchange = ({ currentTarget }: { currentTarget: { value: string } }): void =>
        explainer.set(name, currentTarget.value)}
      <label>
        <strong>{label}</strong>
        {#if choices}
          <select class="field" value={settings[name] ?? choices[0]} {onchange}>
            {#each choices as choice (choice)}<option>{choice}</option>{/each}
          </select>
        {:else}
          <input
            class="field mono"
            placeholder={example && `such as ${example}`}
            value={settings[name] ?? ''}
            {onchange}
          />
        {/if}
        <span class="hint">{help}</span>
      </label>
    {/each}
  </div>
{/if}

{#if explanation}
  {@const { notes } = explanation.report}
  {#if notes.length > 0}
    <details open={notes.length <= FEW_NOTES}>
      <summary>{counted(notes.length, 'note')} on what was assumed or noticed</summary>
      <ul class="hint">
        {#each notes.slice(0, MOST_NOTES) as note, at (at)}<li>{note}</li>{/each}
        {#if notes.length > MOST_NOTES}<li>
            The rest are shown by <code>kernel-playground explain</code>.
          </li>{/if}
      </ul>
    </details>
  {/if}
  <div role="group" aria-label="Report">
    {#each { length: Math.ceil(rows.length / ROWS_AT_A_TIME) }, batch (batch)}
      {@const part = rows.slice(batch * ROWS_AT_A_TIME, (batch + 1) * ROWS_AT_A_TIME)}
      <InView always={batch === 0} usualHeight={part.length * USUAL_ROW_HEIGHT}>
        {#each part as row, at (at)}<ReportRow
            {row}
            topic={explanation.topic}
            reveal={isInScenario(row.place) ? reveal : undefined}
          />{/each}
      </InView>
    {/each}
  </div>
{/if}

<style>
  .headline :global(.notice) {
    font-size: 0.875rem;
    font-weight: 550;
  }

  .settings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(10.5rem, 1fr));
    gap: 0.6rem 0.9rem;
  }

  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15rem;
    align-content: start;
    font-size: 0.75rem;
    overflow-wrap: anywhere;
  }

  summary {
    color: var(--muted);
    font-size: 0.8125rem;
    cursor: pointer;
  }

  ul {
    margin: 0.25rem 0 0;
    padding-left: 1.1rem;
    overflow-wrap: anywhere;
  }
</style>
