<script lang="ts">
  import Meta from '$lib/site/chrome/Meta.svelte';
  import { KINDS } from '$lib/site/exercises/exercise.ts';
  import ExercisePage from '$lib/site/exercises/ExercisePage.svelte';
  import Island from '$lib/site/islands/Island.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
  const { section, pages, exercise } = $derived(data);
</script>

<Meta title="{exercise.title} · {section.shortTitle} exercises" description={KINDS[exercise.kind].brief} />

<Island
  name="ExercisePage"
  component={ExercisePage}
  props={{ section, pages, exercise }}
  panels={{ topic: section.id, ids: exercise.panels }}
/>
