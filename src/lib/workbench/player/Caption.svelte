<!-- @component What happened in the current step, what that rests on, and why. Screen readers hear each change. -->
<script lang="ts">
  import type { Evidence } from '../../engines/engine.ts';
  import type { TimelineStep } from '../../runtime/timeline.ts';
  import Icon from '../../widgets/parts/Icon.svelte';
  import KernelLog from '../../widgets/parts/KernelLog.svelte';
  import Why from './Why.svelte';

  interface Props {
    step: TimelineStep | undefined;
    showsLog?: boolean;
    newTab?: boolean;
  }

  const { step, showsLog = true, newTab }: Props = $props();

  const MOST_LINES = 4;
  const MEANINGS: Record<Evidence, string> = {
    recorded: 'A real kernel did this.',
    documented: 'Only the manual says so.',
    modelled: 'This rests on our stand-in for hardware.',
  };

  let asksWhy: boolean = $state(false);
</script>

<div class="caption" data-tone={step?.tone}>
  <div role="status">
    {#if step}
      <p class="sentence">
        <span class="visually-hidden">Step {step.index + 1}:</span>
        {#if step.tone !== 'neutral'}<span class="sign"><Icon name={step.tone} /></span>{/if}
        <span data-testid="step-text">{step.text}</span>
        <span class="basis">
          <span title={MEANINGS[step.evidence]}>{step.evidence}</span>
          <button class="needs-script" aria-expanded={asksWhy} onclick={() => (asksWhy = !asksWhy)}>
            Why?
          </button>
        </span>
      </p>
      {#if step.notes}<p class="note">{step.notes.slice(0, 20).join('\n')}</p>{/if}
    {/if}
  </div>
  {#if showsLog && step?.log?.length}<div class="log">
      <KernelLog lines={step.log.slice(0, MOST_LINES)} />
    </div>{/if}
  {#if step && asksWhy}<Why topic={step.topic} rule={step.rule} {newTab} />{/if}
</div>

<style>
  .caption {
    position: relative;
    overflow-wrap: anywhere;
  }

  .sign {
    color: var(--tone);
  }

  .basis {
    color: var(--muted);
    font-size: 0.75rem;
    white-space: nowrap;
  }

  .basis span {
    padding: 0.05rem 0.4rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
  }

  button {
    padding: 0.15rem 0.3rem;
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 600;
    text-decoration: underline;
    cursor: pointer;
  }

  .note {
    margin-top: 0.4rem;
    padding: 0.4rem 0.6rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font: 0.9375rem/1.45 var(--font-prose);
    white-space: pre-wrap;
  }

  .log {
    margin-top: 0.4rem;
  }
</style>
