<script lang="ts">
  import ExercisePage from '$lib/site/exercises/ExercisePage.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

{#key data.exercise.id}
  <ExercisePage section={data.section} pages={data.pages} exercise={data.exercise} panels={data.panels} />
{/key}
