<!-- @component Rows of one height, of which only those in view are drawn. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    count: number;
    rowHeight: number;
    /** A row to keep in view. */
    follow?: number;
    onrange?: (from: number, to: number) => void;
    row: Snippet<[index: number]>;
  }

  const { label, count, rowHeight, follow, onrange, row }: Props = $props();

  const SPARE_ROWS = 6;
  const FOLLOW_DELAY_MS = 30;

  let viewport: HTMLElement | undefined = $state();
  let [scrollTop, height] = $state([0, 200]);

  const from: number = $derived(Math.max(0, Math.min(count, Math.floor(scrollTop / rowHeight)) - SPARE_ROWS));
  const to: number = $derived(Math.min(count, Math.ceil((scrollTop + height) / rowHeight) + SPARE_ROWS));

  $effect(() => onrange?.(from, to));

  $effect(() => {
    if (follow === undefined) return;
    const [top, lowest] = [follow * rowHeight, (follow + 1) * rowHeight - height];
    // Scrolling forces a layout, so it waits until the step itself is on screen.
    const timer = setTimeout(
      () => viewport?.scrollTo({ top: Math.max(lowest, Math.min(scrollTop, top)) }),
      FOLLOW_DELAY_MS,
    );
    return () => clearTimeout(timer);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="viewport"
  role="group"
  aria-label={label}
  tabindex="0"
  bind:this={viewport}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
>
  <div
    class="rows"
    style:height="{count * rowHeight}px"
    style:padding-top="{from * rowHeight}px"
    style:grid-auto-rows="{rowHeight}px"
  >
    {#each Array.from({ length: to - from }, (_, at) => from + at) as index (index)}{@render row(
        index,
      )}{/each}
  </div>
</div>

<style>
  .viewport {
    position: relative;
    height: 100%;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
  }

  .rows {
    display: grid;
    align-content: start;
  }
</style>
