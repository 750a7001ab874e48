<!-- @component An OPP in a drawing. Its shape tells its fate. -->
<script lang="ts">
  import type { PointStatus } from '../../engines/opp/index.ts';

  const { status, radius = 6 }: { status: PointStatus; radius?: number } = $props();
  const arm: number = $derived(radius * 0.75);
</script>

{#if status === 'lost' || status === 'skipped' || status === 'removed'}
  <path class={status} d="M{-arm} {-arm}L{arm} {arm}M{-arm} {arm}L{arm} {-arm}" />
{:else}
  <circle class={status} r={radius} />
{/if}

<style>
  circle,
  path {
    fill: var(--surface);
    stroke: var(--line-strong);
    stroke-width: 2;
    stroke-linecap: round;
  }

  path {
    stroke-width: 2.5;
  }

  .available {
    fill: var(--good);
    stroke: var(--surface);
    stroke-width: 1;
  }

  .unavailable {
    fill: var(--line);
  }

  .unread,
  .unknown {
    stroke-width: 1.5;
    stroke-dasharray: 1.5 3;
  }
</style>
