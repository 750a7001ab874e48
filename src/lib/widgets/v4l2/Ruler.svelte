<!-- @component A drawing along one axis that is also a slider. A native range input lies over it, unseen. -->
<script lang="ts" module>
  let gestures = 0;
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import Figure from '../parts/Figure.svelte';

  interface Props {
    label: string;
    /** The value in words. */
    reading: string;
    min: number;
    max: number;
    step: number;
    value: number;
    height: number;
    onslide: (value: number, gesture: string) => void;
    children: Snippet<[x: (value: number) => number, width: number]>;
  }

  const { label, reading, min, max, step, value, height, onslide, children: drawing }: Props = $props();

  /** Half of the thumb's width, which the input keeps free at each end. */
  const INSET = 8;
  // Not on focus, which a drag gives only after its first input.
  let gesture = ++gestures;
  const begin = (): number => (gesture = ++gestures);
  const share = (at: number): number => Math.min(Math.max((at - min) / (max - min || 1), 0), 1);
</script>

<div>
  <Figure label={reading} {height}>
    {#snippet children(width)}
      {@render drawing((at) => INSET + share(at) * (width - 2 * INSET), width)}
    {/snippet}
  </Figure>
  <input
    type="range"
    aria-label={label}
    aria-valuetext={reading}
    {min}
    {max}
    {step}
    {value}
    onblur={begin}
    onpointerdown={begin}
    oninput={({ currentTarget }) => onslide(currentTarget.valueAsNumber, `slide ${gesture}`)}
  />
</div>

<style>
  div {
    position: relative;
    border-radius: var(--radius);
  }

  div:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: ew-resize;
    touch-action: pan-y;
  }
</style>
