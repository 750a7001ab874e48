<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    onfiles: (files: File[]) => void;
    multiple?: boolean;
    class?: string;
    children: Snippet;
  }

  const { onfiles, multiple = false, class: classes = '', children }: Props = $props();

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = [...(input.files ?? [])];
    // So that choosing the same file again is a change too.
    input.value = '';
    if (files.length > 0) onfiles(files);
  }
</script>

<label class="button {classes}">
  {@render children()}
  <input class="visually-hidden" type="file" {multiple} onchange={choose} />
</label>

<style>
  label {
    position: relative;
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
</style>
