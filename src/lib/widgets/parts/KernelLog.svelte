<!-- @component A few lines of the kernel's log, as dmesg would show them. -->
<script lang="ts">
  import type { LogLine } from '../../engines/engine.ts';

  const { lines, empty = 'The kernel logs nothing.' }: { lines: readonly LogLine[]; empty?: string } =
    $props();
</script>

<div class="mono">
  {#each lines as { level, text }, at (at)}
    <p data-tone={level === 'info' ? 'neutral' : level}>{text}</p>
  {:else}
    <p class="hint">{empty}</p>
  {/each}
</div>

<style>
  div {
    padding: 0.4rem 0.6rem;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: 0.7188rem;
  }

  p[data-tone] {
    padding-left: 1.2em;
    color: var(--tone);
    text-indent: -1.2em;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
