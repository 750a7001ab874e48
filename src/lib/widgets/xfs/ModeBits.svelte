<!-- @component A file's mode as twelve bits, with those marked that differ from what was asked for. -->
<script lang="ts">
  import Figure from '../parts/Figure.svelte';

  const { mode, asked }: { mode: string; asked: string } = $props();

  const LETTERS = [...'sstrwxrwxrwx'];
  const GROUPS = ['special', 'owner', 'group', 'others'];

  const has = (octal: string, at: number): boolean =>
    ((parseInt(octal, 8) >> (LETTERS.length - 1 - at)) & 1) === 1;
</script>

<Figure label="Mode {mode}, where {asked} was asked for" height={38} usualWidth={250}>
  {#snippet children(width)}
    {@const size = Math.min((width - 18) / LETTERS.length, 28)}
    {#each LETTERS as letter, at (at)}
      <g
        transform="translate({at * size + Math.floor(at / 3) * 6} 0)"
        class:set={has(mode, at)}
        class:differs={has(mode, at) !== has(asked, at)}
      >
        <rect x="0.5" y="0.5" width={size - 2} height="22" rx="3" />
        <text class="mono" x={size / 2 - 0.5} y="16">{has(mode, at) ? letter : '-'}</text>
        {#if at % 3 === 1}<text class="label" x={size / 2} y="35">{GROUPS[(at - 1) / 3]}</text>{/if}
      </g>
    {/each}
  {/snippet}
</Figure>

<style>
  text {
    text-anchor: middle;
  }

  rect {
    fill: var(--surface);
    stroke: var(--line);
  }

  .set rect {
    fill: var(--sunken);
    stroke: var(--line-strong);
  }

  .differs rect {
    stroke: var(--ink);
    stroke-dasharray: 3 2;
  }
</style>
