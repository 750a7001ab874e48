<script lang="ts">
  const { onaccept, onputoff }: { onaccept: () => void; onputoff: () => void } = $props();
</script>

<aside class="card controls screen-only" aria-label="New version">
  <p role="alert">A new version of the site is ready. Updating reloads all its tabs.</p>
  <button class="button primary" onclick={onaccept}>Update</button>
  <button class="button quiet" onclick={onputoff}>Later</button>
</aside>

<style>
  aside {
    position: fixed;
    right: 0;
    bottom: 0;
    z-index: 20;
    margin: 0.75rem;
    padding: 0.6rem 0.75rem 0.6rem 1rem;
    border-color: var(--accent);
    box-shadow: var(--shadow);
  }
</style>
