<!-- @component A doc comment, with its backticks turned into code. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split('`') as piece, at (at)}{#if at % 2}<code>{piece}</code>{:else}{piece}{/if}{/each}
