<script lang="ts">
  import { counted, shortened } from '../../text/phrases.ts';
  import Icon from '../../widgets/parts/Icon.svelte';
  import Hits from './Hits.svelte';
  import { type Found, loadSources, search } from './search.ts';

  const PAGES_AT_A_TIME = 6;
  const EXAMPLES = ['CRC', 'opp-supported-hw', 'VIDIOC_S_FREQUENCY', 'logbsize', 'EBUSY'];
  const NOTHING: Found = { hits: [], hasMore: false };
  const FAILURE = import.meta.env.DEV
    ? 'The index is made by the build, so the development server has no search.'
    : 'The search could not be loaded. Check the connection, and reload the page.';

  let dialog: HTMLDialogElement;
  let field: HTMLInputElement;
  let found: Found = $state.raw(NOTHING);
  let chosen: number = $state(0);
  let status: string = $state('');
  let pageCount: number = PAGES_AT_A_TIME;
  let searching: Promise<void> | undefined;

  export function show(): void {
    if (!dialog.open) dialog.showModal();
    field.select();
    loadSources().catch(() => (status = FAILURE));
  }

  async function showResults(query: string): Promise<void> {
    if (query && found.hits.length === 0) status = 'Searching…';
    const answer = query ? await search(query, pageCount).catch(() => undefined) : NOTHING;
    if (query !== field.value.trim()) return;
    found = answer ?? NOTHING;
    if (!answer) status = FAILURE;
    else if (answer.hits.length > 0) status = counted(answer.hits.length, 'result');
    else status = query && `Nothing matches “${shortened(query)}”. Try fewer words, or the start of one.`;
  }

  /** Pagefind's searches write into the same cached pages, so two at once can swap their matches. */
  async function showResultsInTurn(): Promise<void> {
    const query = field.value.trim();
    await searching;
    if (query === field.value.trim()) await showResults(query);
  }

  function searchAfresh(): void {
    pageCount = PAGES_AT_A_TIME;
    searching = showResultsInTurn().then(() => choose(0));
  }

  function searchFor(example: string): void {
    field.value = example;
    field.focus();
    searchAfresh();
  }

  function showMore(): void {
    pageCount += PAGES_AT_A_TIME;
    field.focus();
    searching = showResultsInTurn();
  }

  const chosenLink = (): HTMLElement | null => document.getElementById(`search-hit-${chosen}`);

  function choose(index: number): void {
    chosen = (index + found.hits.length) % found.hits.length || 0;
    chosenLink()?.scrollIntoView({ block: 'nearest' });
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    // A quick typist presses Enter before the results are in.
    await searching;
    if (event.key === 'Enter') chosenLink()?.click();
    else choose(chosen + (event.key === 'ArrowDown' ? 1 : -1));
  }
</script>

<dialog
  class="card"
  aria-label="Search"
  bind:this={dialog}
  onclick={(event) => event.target === dialog && dialog.close()}
>
  <div class="query">
    <Icon name="search" />
    <input
      role="combobox"
      aria-label="Search the site"
      aria-controls="search-hits"
      aria-expanded={found.hits.length > 0}
      aria-activedescendant={found.hits.length > 0 ? `search-hit-${chosen}` : undefined}
      placeholder="A word, a name or a log line"
      maxlength="300"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint="go"
      bind:this={field}
      oninput={searchAfresh}
      {onkeydown}
    />
    <button class="button quiet small" onclick={() => dialog.close()}>Close</button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="results" tabindex={found.hits.length > 0 ? 0 : undefined} role="group" aria-label="Found">
    <p role="status" class={found.hits.length > 0 ? 'visually-hidden' : 'message'}>{status}</p>
    <Hits hits={found.hits} {chosen} onfollow={() => dialog.close()} />
    {#if found.hasMore}<button class="button more" onclick={showMore}>More results</button>{/if}
    {#if !status}
      <p class="message">
        Find a page, a rule, an ioctl, an option or an error code, or paste a line of the kernel’s log.
      </p>
      <p class="message controls">
        {#each EXAMPLES as example (example)}
          <button class="button small" onclick={() => searchFor(example)}>{example}</button>
        {/each}
      </p>
    {/if}
  </div>
  <p class="hint keys"><kbd>↑</kbd> <kbd>↓</kbd> choose <kbd>Enter</kbd> open <kbd>Esc</kbd> close</p>
</dialog>

<style>
  dialog {
    width: min(42rem, 100% - 1rem);
    max-width: none;
    max-height: min(42rem, 84dvh);
    margin-top: clamp(0.5rem, 10vw - 2rem, 10vh);
    padding: 0;
    box-shadow: var(--shadow);
    color: var(--ink);
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: rgb(10 12 16 / 0.5);
  }

  .query {
    display: flex;
    gap: 0.6rem;
    align-items: center;
    padding: 0 0.75rem 0 1.25rem;
    border-bottom: 2px solid var(--line);
    font-size: 1rem;
  }

  .query:has(input:focus) {
    border-color: var(--accent);
  }

  input {
    flex: 1;
    min-width: 0;
    height: 3.25rem;
    border: 0;
    outline: 0;
    background: none;
  }

  input::placeholder {
    color: var(--muted);
  }

  .results {
    position: relative;
    padding: 0 0.5rem 0.5rem;
    overflow-y: auto;
    outline-offset: -2px;
    overscroll-behavior: contain;
  }

  .message {
    margin: 0.75rem;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .more {
    margin: 0.5rem 0.75rem;
  }

  .keys {
    padding: 0.5rem 1.25rem;
    border-top: 1px solid var(--line);
  }

  kbd:nth-child(n + 3) {
    margin-left: 1rem;
  }

  @media (pointer: coarse) {
    .keys {
      display: none;
    }
  }
</style>
