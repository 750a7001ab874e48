<script lang="ts">
  import Lesson from '$lib/site/lesson/Lesson.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<Lesson section={data.section} pages={data.pages} page={data.page} />
