<script lang="ts">
  import type { Snippet } from 'svelte';

  const { id, title, children }: { id: string; title: string; children: Snippet } = $props();
</script>

<section class="rule" {id}>
  <p class="rule-title"><span>{title}</span> <a href="#{id}">{id}</a></p>
  {@render children()}
</section>
