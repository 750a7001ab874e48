<script lang="ts">
  import type { GoalResult } from '../../runtime/timeline.ts';
  import Badge from '../../widgets/parts/Badge.svelte';

  const { goals }: { goals: GoalResult[] } = $props();
  const met: number = $derived(goals.filter((goal) => goal.met).length);
</script>

{#if goals.length > 0}
  <div class="goals">
    <p class="eyebrow" role="status">
      {met === goals.length ? 'Every goal is met' : `Goals: ${met} of ${goals.length} met`}
    </p>
    <ul>
      {#each goals as goal, at (at)}
        <li>
          <Badge tone={goal.met ? 'good' : 'warning'}>{goal.met ? 'met' : 'not yet'}</Badge>
          <span>
            {goal.title}{#if goal.reason}<span class="hint">{goal.reason}</span>{/if}
          </span>
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: 5rem minmax(0, 1fr);
    gap: 0.5rem;
    place-items: baseline start;
    margin-top: 0.3rem;
    overflow-wrap: anywhere;
  }

  .hint {
    display: block;
    white-space: pre-wrap;
  }
</style>
