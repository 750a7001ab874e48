<!-- @component A message that needs the reader's attention, with whatever they can do about it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '../../engines/engine.ts';
  import Icon from '../../widgets/parts/Icon.svelte';

  const { tone = 'neutral', text, children }: { tone?: Tone; text: string; children?: Snippet } = $props();
</script>

<div class="notice" data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
  <p>
    {#if tone !== 'neutral'}<Icon name={tone} />{/if}<span>{text}</span>
  </p>
  {#if children}<div class="controls">{@render children()}</div>{/if}
</div>

<style>
  .notice {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 1rem;
    align-items: center;
    justify-content: space-between;
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius);
    background: var(--tone-soft);
    font: 0.8125rem/1.5 var(--font-ui);
  }

  p {
    display: flex;
    flex: 1 1 16rem;
    gap: 0.5em;
    min-width: 0;
    color: var(--tone);
  }

  p :global(svg) {
    margin-top: 0.2em;
  }

  span {
    color: var(--ink);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
