<!-- @component A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../widgets/parts/Icon.svelte';

  const { title, onclose, children }: { title: string; onclose: () => void; children: Snippet } = $props();

  let dialog: HTMLDialogElement | undefined = $state();
  $effect(() => dialog?.showModal());
</script>

<dialog class="card" aria-label={title} closedby="any" bind:this={dialog} {onclose}>
  <div>
    <h2>{title}</h2>
    {@render children()}
    <button class="button quiet icon" aria-label="Close" onclick={() => dialog?.close()}>
      <Icon name="error" />
    </button>
  </div>
</dialog>

<style>
  dialog {
    width: min(36rem, 100vw - 1.5rem);
    max-width: none;
    padding: 0;
    box-shadow: var(--shadow);
    color: inherit;
  }

  dialog::backdrop {
    background: rgb(10 12 16 / 0.45);
  }

  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
    padding: 1.1rem 1.25rem 1.25rem;
  }

  h2 {
    font-size: 1.0625rem;
  }

  button {
    position: absolute;
    inset: 0.8rem 0.8rem auto auto;
  }
</style>
