<script lang="ts">
  import type { Showing } from '../../runtime/stage.ts';
  import type { Demo } from '../content/page.ts';
  import Island from '../islands/Island.svelte';
  import PageWidget from './PageWidget.svelte';

  const { demos, opening }: { demos: Demo[]; opening: Showing } = $props();
  const panels = $derived(opening.frame && { topic: opening.frame.step.topic, ids: demos[0].panels });
</script>

<Island name="PageWidget" component={PageWidget} props={{ demos, opening }} {panels} />
