<!-- @component OPPs as rows, each with its fate and the reason. -->
<script lang="ts">
  import type { Point } from '../../engines/opp/index.ts';
  import { volts } from '../../engines/opp/units.ts';
  import Badge from '../parts/Badge.svelte';
  import { STATUSES, titleOf } from './points.ts';

  interface Props {
    label: string;
    points: Point[];
    chosen: Point | undefined;
    changed: Set<string>;
    /** The most that it grows before it scrolls. */
    height: string;
    onchoose: (point: Point) => void;
  }

  const { label, points, chosen, changed, height, onchoose }: Props = $props();

  /** A longer list may scroll, so it says how long it is. */
  const ALWAYS_IN_VIEW = 5;

  let list: HTMLElement | undefined = $state();

  function factsOf(point: Point): string {
    const { voltage, hz, level, turbo, suspend, origin } = point;
    const flags = Object.entries({ turbo, suspend, dynamic: origin === 'dynamic' }).filter(
      ([, isSet]) => isSet,
    );
    const facts = [voltage && volts(voltage.uv), hz && level !== null && `level ${level}`];
    return [...facts.filter(Boolean), ...flags.map(([flag]) => flag)].join(' · ');
  }

  // Scrolls the list alone: scrollIntoView would move the page too.
  $effect(() => {
    const row = chosen && (list?.children[points.indexOf(chosen)] as HTMLElement | undefined);
    if (!list || !row) return;
    const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, lowest));
  });
</script>

{#if points.length > ALWAYS_IN_VIEW}<p class="hint">{label}: {points.length}</p>{/if}
<ul aria-label={label} bind:this={list} style:max-height={height}>
  {#each points as point (point.id)}
    {@const { word, tone } = STATUSES[point.status]}
    <li class:changed={changed.has(point.id)}>
      <button aria-pressed={point === chosen} onclick={() => onchoose(point)}>
        <strong>{titleOf(point)}</strong>
        <span class="facts">{factsOf(point)}</span>
        <Badge {tone}>{word}</Badge>
        {#if point.reason && point.status !== 'unread'}<span class="reason">{point.reason}</span>{/if}
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    position: relative;
    margin: 0.3rem 0 0;
    padding: 0;
    border-top: 1px solid var(--line);
    overflow-y: auto;
    list-style: none;
  }

  li + li {
    border-top: 1px solid var(--line);
  }

  button {
    display: grid;
    grid-template-columns: minmax(4.5rem, auto) 1fr auto;
    gap: 0 0.6rem;
    align-items: center;
    width: 100%;
    padding: 0.25rem 0.4rem 0.25rem 0.55rem;
    border: 0;
    border-left: 3px solid transparent;
    background: none;
    font-size: 0.8125rem;
    text-align: left;
    overflow-wrap: anywhere;
    outline-offset: -2px;
    cursor: pointer;
  }

  button:hover {
    background: var(--accent-soft);
  }

  [aria-pressed='true'] {
    border-left-color: var(--accent);
  }

  strong {
    font-weight: 600;
  }

  .facts {
    color: var(--muted);
  }

  .reason {
    grid-column: 1 / -1;
    font-size: 0.75rem;
  }
</style>
