<script lang="ts">
  import Meta from '$lib/site/chrome/Meta.svelte';
  import ExerciseList from '$lib/site/exercises/ExerciseList.svelte';
  import Island from '$lib/site/islands/Island.svelte';
  import PageFooter from '$lib/site/lesson/PageFooter.svelte';
  import SectionNav from '$lib/site/lesson/SectionNav.svelte';
  import Spread from '$lib/site/lesson/Spread.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
  const { section, pages, exercises } = $derived(data);
  const path: string = $derived(`${section.path}exercises/`);

  const QUESTION = 'Can you debug a fault that you have not seen? Easiest first.';
</script>

<Meta title="Exercises · {section.shortTitle}" description={QUESTION} />

<Spread title="{section.shortTitle} exercises" question={QUESTION}>
  {#snippet nav()}<SectionNav {section} {pages} {path} />{/snippet}
  <Island name="ExerciseList" component={ExerciseList} props={{ exercises }} />
  <PageFooter {pages} {path} />
</Spread>
