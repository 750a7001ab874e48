<!-- @component An SVG as wide as its container, drawn in real pixels so that text keeps its size on a phone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { moveFocusByArrows } from './pressable.ts';

  interface Props {
    label: string;
    height: number | ((width: number) => number);
    /** Set it if the drawing holds anything pressable. Otherwise a screen reader hears only the label. */
    interactive?: boolean;
    /** The width to draw for until the real one is known. */
    usualWidth?: number;
    children: Snippet<[width: number]>;
  }

  const { label, height, interactive = false, usualWidth = 560, children }: Props = $props();

  let measured: number = $state(0);
  const width: number = $derived(measured || usualWidth);
  const tall: number = $derived(typeof height === 'number' ? height : height(width));
</script>

<div bind:clientWidth={measured}>
  <svg
    viewBox="0 0 {width} {tall}"
    height={tall}
    role={interactive ? 'group' : 'img'}
    aria-label={label}
    onkeydown={interactive ? moveFocusByArrows : undefined}
  >
    {@render children(width)}
  </svg>
</div>

<style>
  div {
    min-width: 0;
  }

  svg {
    display: block;
    width: 100%;
    overflow: visible;
  }
</style>
