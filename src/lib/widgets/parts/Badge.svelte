<!-- @component A verdict in a word or two. Its icon says what its colour says. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '../../engines/engine.ts';
  import Icon from './Icon.svelte';

  const { tone = 'neutral', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span data-tone={tone}>
  {#if tone !== 'neutral'}<Icon name={tone} />{/if}
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    gap: 0.3em;
    align-items: center;
    padding: 0.05rem 0.5rem;
    border-radius: 1rem;
    background: var(--tone-soft);
    color: var(--tone);
    font: 550 0.75rem/1.5 var(--font-ui);
    white-space: nowrap;
  }
</style>
