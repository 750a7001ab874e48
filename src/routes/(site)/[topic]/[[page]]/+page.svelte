<script lang="ts">
  import Lesson from '$lib/site/lesson/Lesson.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

{#key data.page.path}
  <Lesson
    section={data.section}
    pages={data.pages}
    page={data.page}
    panels={data.panels}
    PasteBox={data.PasteBox}
  />
{/key}
