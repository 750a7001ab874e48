<script lang="ts">
  const { title, description }: { title?: string; description: string } = $props();
</script>

<svelte:head>
  <title>{title ? `${title} · Kernel Playground` : 'Kernel Playground'}</title>
  <meta name="description" content={description} />
</svelte:head>
