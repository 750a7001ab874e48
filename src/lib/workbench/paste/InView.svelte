<!-- @component Draws its content only while it is near the screen, and holds its place otherwise. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { always, usualHeight, children }: { always: boolean; usualHeight: number; children: Snippet } =
    $props();

  let isNear: boolean = $state(false);
  let knownHeight: number | undefined = $state();

  function watch(element: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => {
        if (isNear) knownHeight = element.offsetHeight;
        isNear = entries[entries.length - 1].isIntersecting;
      },
      { rootMargin: '800px' },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

<div style:height={always || isNear ? undefined : `${knownHeight ?? usualHeight}px`} {@attach watch}>
  {#if always || isNear}{@render children()}{/if}
</div>
