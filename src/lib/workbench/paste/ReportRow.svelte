<script lang="ts" module>
  import type { Finding, Report, Section } from '../../importers/importer.ts';

  /** A report as one flat list, so that a long one can be drawn in parts. */
  export type Row = Partial<Finding> & Pick<Section, 'outputs'> & { kind: 'section' | 'finding' | 'ending' };

  export function rowsOf({ sections }: Report): Row[] {
    return sections.flatMap(({ title, summary, verdict, tone, place, findings, outputs, fix }): Row[] => [
      { kind: 'section', subject: title, reason: summary, verdict, tone, place },
      ...findings.map((finding): Row => ({ kind: 'finding', ...finding })),
      ...(fix || outputs?.length ? [{ kind: 'ending', outputs, fix } as const] : []),
    ]);
  }
</script>

<script lang="ts">
  import { describePlace, type Place } from '../../text/errors.ts';
  import { shortened } from '../../text/phrases.ts';
  import Badge from '../../widgets/parts/Badge.svelte';
  import CopyButton from '../CopyButton.svelte';
  import Why from '../player/Why.svelte';

  const { row, topic, reveal }: { row: Row; topic: string; reveal?: (place: Place) => void } = $props();
  const { kind, subject, verdict, tone, reason, place, rule, fix, outputs = [] } = $derived(row);

  const LONGEST_TEXT = 5000;

  let asksWhy: boolean = $state(false);
</script>

<div class={kind}>
  {#if subject !== undefined}
    <p class="subject">
      <strong class="mono">{shortened(subject, 300)}</strong>
      {#if verdict}<Badge {tone}>{verdict}</Badge>{/if}
      <span class="place">
        {#if place && reveal}
          <button onclick={() => reveal(place)}>{describePlace(place)}</button>
        {:else if place}
          {describePlace(place)}
        {/if}
        {#if rule}<button aria-expanded={asksWhy} onclick={() => (asksWhy = !asksWhy)}>Why?</button>{/if}
      </span>
    </p>
  {/if}
  {#if reason}<p>{shortened(reason, LONGEST_TEXT)}</p>{/if}
  {#if rule && asksWhy}<Why {topic} {rule} newTab />{/if}
  {#each outputs as { label, text }, at (at)}
    <p class="hint label">{label}</p>
    <pre>{shortened(text, LONGEST_TEXT)}</pre>
  {/each}
  {#if fix}
    <div class="fix">
      <p><strong>Fix.</strong> {fix.text}</p>
      {#if fix.code}<pre>{shortened(fix.code, LONGEST_TEXT)}</pre>
        <CopyButton class="small" text={fix.code} />{/if}
    </div>
  {/if}
</div>

<style>
  div {
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
  }

  .section {
    margin-top: 0.75rem;
    padding: 0.45rem 0.6rem;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  .finding,
  .ending {
    padding: 0.35rem 0.6rem;
  }

  .finding {
    border-bottom: 1px solid var(--line);
  }

  .subject {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1rem 0.6rem;
    align-items: center;
  }

  .finding .subject strong {
    font-weight: 550;
  }

  .place {
    margin-left: auto;
    color: var(--muted);
    font-size: 0.75rem;
  }

  button {
    padding: 0.2rem;
    border: 0;
    background: none;
    color: var(--accent);
    text-decoration: underline;
    cursor: pointer;
  }

  .label {
    margin-top: 0.25rem;
  }

  pre {
    font-size: 0.75rem;
    white-space: pre-wrap;
    tab-size: 4;
  }

  .fix {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.25rem 0.5rem;
    align-items: center;
    margin-block: 0.35rem 0.15rem;
    padding: 0.4rem 0.6rem;
    border-radius: var(--radius);
    background: var(--good-soft);
  }

  .fix p {
    grid-column: span 2;
  }
</style>
