<script lang="ts">
  const {
    text,
    label = 'Copy',
    class: classes = '',
  }: { text: string; label?: string; class?: string } = $props();

  let outcome: string | undefined = $state();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome = 'Copied';
    } catch {
      outcome = 'Select it to copy';
    }
    setTimeout(() => (outcome = undefined), 2000);
  }
</script>

<button class="button {classes}" aria-live="polite" onclick={copy}>{outcome ?? label}</button>
