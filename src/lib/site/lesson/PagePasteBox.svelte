<script lang="ts">
  import type { Topic } from '../../engines/topics.ts';
  import PasteBox from '../../workbench/paste/PasteBox.svelte';
  import type { PasteOffer } from '../content/page.ts';
  import { pasted } from './pasted.ts';

  const { offer, topic }: { offer: PasteOffer; topic?: Topic } = $props();
</script>

<PasteBox {...offer} {topic} onscenario={(scenario) => pasted.show?.(scenario)} />
