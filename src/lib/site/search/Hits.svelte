<!-- @component The search's results, under their pages. The keyboard's focus stays in the field. -->
<script lang="ts">
  import { siteUrl } from '../../workbench/site-url.ts';
  import type { Hit } from './hit.ts';
  import { LOG_GROUP } from './log-messages.ts';

  const { hits, chosen, onfollow }: { hits: Hit[]; chosen: number; onfollow: () => void } = $props();

  const groups: string[] = $derived([...new Set(hits.map(({ group }) => group))]);

  function onclick(event: MouseEvent): void {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) onfollow();
  }
</script>

<div id="search-hits" role="listbox" aria-label="Results" hidden={hits.length === 0}>
  {#each groups as group (group)}
    <div role="group" aria-label={group}>
      <p class="group" aria-hidden="true">{group}</p>
      {#each hits as hit, at (at)}
        {#if hit.group === group}
          <a
            id="search-hit-{at}"
            href={siteUrl(hit.path)}
            role="option"
            aria-selected={at === chosen}
            tabindex="-1"
            {onclick}
          >
            <strong>{hit.title}</strong>
            <span class={group === LOG_GROUP ? 'mono' : ''}>
              {#each hit.excerpt as { text, isMatch }, piece (piece)}
                {#if isMatch}<mark>{text}</mark>{:else}{text}{/if}
              {/each}
            </span>
          </a>
        {/if}
      {/each}
    </div>
  {/each}
</div>

<style>
  .group {
    padding: 0.7rem 0.75rem 0.2rem;
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 600;
  }

  a {
    display: grid;
    padding: 0.45rem 0.75rem;
    border-radius: var(--radius);
    color: var(--ink);
    text-decoration: none;
    overflow-wrap: anywhere;
    scroll-margin-block: 2.5rem;
  }

  a:hover {
    background: var(--sunken);
  }

  a[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: 3px 0 var(--accent) inset;
  }

  strong {
    font-weight: 600;
  }

  span {
    color: var(--muted);
    font-size: 0.8125rem;
  }

  .mono {
    font-size: 0.75rem;
  }

  mark {
    border-radius: 2px;
    background: none;
    color: var(--accent);
    font-weight: 650;
  }
</style>
