<!-- @component A number as its bits, highest first, grouped into named fields. -->
<script lang="ts" module>
  export interface Field {
    name: string;
    shift: number;
    width: number;
    /** How to write its value. In decimal, if absent. */
    shown?: string;
  }
</script>

<script lang="ts">
  import Figure from './Figure.svelte';
  import { pressable } from './pressable.ts';

  interface Props {
    label: string;
    value: number;
    /** The value at the step before. Bits that differ are highlighted. */
    previous?: number;
    /** A mask of bits to mark as faulty. */
    damaged?: number;
    bits?: number;
    fields?: readonly Field[];
    onflip?: (bit: number) => void;
  }

  const { label, value, previous = value, damaged = 0, bits = 32, fields = [], onflip }: Props = $props();

  const ROW_HEIGHT = 56;
  const NARROWEST_BIT = 15;
  const CHARACTER_WIDTH = 6;

  let focused: number = $state(-1);
  const highestFirst: number[] = $derived(Array.from({ length: bits }, (_, at) => bits - 1 - at));

  const isSet = (mask: number, bit: number): boolean => ((mask >>> bit) & 1) === 1;
  const rowsFor = (width: number): number => (width / bits < NARROWEST_BIT ? 2 : 1);
  const fieldOf = (bit: number): Field | undefined =>
    fields.find(({ shift, width }) => bit >= shift && bit < shift + width);

  function caption({ name, shift, width, shown }: Field, room: number): string {
    const content = shown ?? String(Math.floor((value >>> 0) / 2 ** shift) % 2 ** width);
    return (
      [`${name}: ${content}`, `${name} ${content}`, content].find(
        (text) => text.length * CHARACTER_WIDTH <= room,
      ) ?? ''
    );
  }

  function button(bit: number): object {
    if (!onflip) return {};
    const name = `Flip bit ${bit}${fieldOf(bit) ? ` (${fieldOf(bit)?.name})` : ''}, now ${+isSet(value, bit)}`;
    const isTabStop = bit === (focused < 0 ? bits - 1 : focused);
    return {
      ...pressable(name, () => onflip(bit)),
      tabindex: isTabStop ? 0 : -1,
      onfocus: () => (focused = bit),
    };
  }
</script>

<Figure {label} interactive={!!onflip} height={(width) => rowsFor(width) * ROW_HEIGHT}>
  {#snippet children(width)}
    {@const perRow = Math.ceil(bits / rowsFor(width))}
    {@const size = Math.min(width / perRow, 44)}
    {#each highestFirst as bit, at (bit)}
      {@const field = fieldOf(bit)}
      <g transform="translate({(at % perRow) * size} {Math.floor(at / perRow) * ROW_HEIGHT})">
        {#if bit % 4 === 0 || at === 0 || size > 26}
          <text class="label number" x={size / 2} y="8">{bit}</text>
        {/if}
        <g
          class="bit"
          class:set={isSet(value, bit)}
          class:fresh={isSet(value ^ previous, bit)}
          class:damaged={isSet(damaged, bit)}
          {...button(bit)}
        >
          <rect x="0.75" y="11" width={size - 1.5} height="25" rx="3" />
          <text class="mono" x={size / 2} y="28">{+isSet(value, bit)}</text>
        </g>
        {#if field && (bit === field.shift + field.width - 1 || at % perRow === 0)}
          {@const span = Math.min(bit - field.shift + 1, perRow - (at % perRow)) * size}
          <path d="M2 38v3H{span - 2}v-3" />
          <text class="label" x={span / 2} y="52">{caption(field, span + 4)}</text>
        {/if}
      </g>
    {/each}
  {/snippet}
</Figure>

<style>
  text {
    text-anchor: middle;
  }

  text.number {
    font-size: 9px;
  }

  path {
    fill: none;
    stroke: var(--line-strong);
  }

  .bit rect {
    fill: var(--surface);
    stroke: var(--line);
  }

  .bit:not(.set) text {
    fill: var(--muted);
  }

  .set rect {
    fill: var(--sunken);
    stroke: var(--line-strong);
  }

  .set text {
    font-weight: 700;
  }

  .fresh rect {
    fill: var(--changed);
    stroke: var(--changed-line);
  }

  .damaged rect {
    fill: var(--error-soft);
    stroke: var(--error);
    stroke-width: 2;
    stroke-dasharray: 3 2;
  }

  .bit:global([role='button']:hover) rect {
    fill: var(--accent-soft);
    stroke: var(--accent);
  }
</style>
