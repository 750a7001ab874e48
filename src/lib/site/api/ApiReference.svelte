<!-- @component The reference of `kernel-playground/<entryPoint>`, for a page's prose. -->
<script lang="ts">
  import DocText from './DocText.svelte';
  import { REFERENCES, type Shown } from './reference.server.ts';

  const { entryPoint }: { entryPoint: string } = $props();

  /** A longer value is a table of its own, which the editor shows better. */
  const LONGEST_VALUE = 24;

  const reference = $derived(REFERENCES[entryPoint]);
</script>

{#snippet listing(html: string)}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the site's own code, escaped by the highlighter -->
  <div class="listing" data-pagefind-ignore>{@html html}</div>
{/snippet}

{#snippet description({ doc, exampleListings }: Shown)}
  {#each doc.split(/\n\s*\n/) as text, at (at)}<p><DocText {text} /></p>{/each}
  {#each exampleListings as html, at (at)}{@render listing(html)}{/each}
{/snippet}

{#snippet entries(list: Shown[])}
  {#if list.length > 3}
    <p class="jump-list screen-only" data-pagefind-ignore>
      {#each list as { id, name } (id)}<a href="#{id}">{name}</a>{/each}
    </p>
  {/if}
  {#each list as entry (entry.id)}
    <h3 id={entry.id}><code>{entry.name}</code></h3>
    {@render listing(entry.listing)}
    {@render description(entry)}
  {/each}
{/snippet}

<div class="prose api" data-pagefind-weight="0.3">
  {#each reference.class as entry (entry.id)}
    <h2 id={entry.id}>The class {entry.name}</h2>
    {@render description(entry)}
    {@render entries(entry.methods)}
  {/each}

  {#if reference.function.length > 0}
    <h2>Functions</h2>
    {@render entries(reference.function)}
  {/if}

  {#if reference.constant.length > 0}
    <h2>Constants</h2>
    <table>
      <thead><tr><th>Name</th><th>Value</th><th>Meaning</th></tr></thead>
      <tbody>
        {#each reference.constant as { id, name, code, doc } (id)}
          <tr {id}>
            <td><code>{name}</code></td>
            <td>
              {#if code.length <= LONGEST_VALUE}<code>{code}</code>{:else}a table{/if}
            </td>
            <td><DocText text={doc} /></td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}

  <h2>Types</h2>
  {@render entries(reference.type)}
</div>
