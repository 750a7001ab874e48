<!-- @component A text field for mount options that completes their names. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { completed, type Suggestion, suggestionsAt } from './completion.ts';

  let { value = $bindable(), label }: { value: string; label: string } = $props();

  const id = $props.id();
  let input: HTMLInputElement;
  let suggestions: Suggestion[] = $state([]);
  let active: number = $state(-1);

  function suggest(): void {
    suggestions = suggestionsAt(input.value, input.selectionStart ?? input.value.length);
    active = -1;
  }

  async function accept({ text }: Suggestion): Promise<void> {
    const { options, caret } = completed(value, input.selectionStart ?? value.length, text);
    [value, suggestions] = [options, []];
    await tick();
    input.setSelectionRange(caret, caret);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const count = suggestions.length;
    if (count === 0) return;
    if (key === 'ArrowDown') active = (active + 1) % count;
    else if (key === 'ArrowUp') active = (Math.max(active, 0) + count - 1) % count;
    else if (key === 'Escape') suggestions = [];
    else if ((key === 'Tab' && !shiftKey) || (key === 'Enter' && active >= 0))
      void accept(suggestions[Math.max(active, 0)]);
    else {
      if (['Enter', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) suggestions = [];
      return;
    }
    event.preventDefault();
  }
</script>

<div>
  <input
    bind:this={input}
    bind:value
    class="field mono"
    role="combobox"
    aria-label={label}
    aria-autocomplete="list"
    aria-controls={id}
    aria-expanded={suggestions.length > 0}
    aria-activedescendant={active >= 0 && suggestions.length > 0 ? `${id}-${active}` : undefined}
    placeholder="such as noatime,logbufs=4"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    oninput={suggest}
    onblur={() => (suggestions = [])}
    onclick={() => (suggestions = [])}
    {onkeydown}
  />
  <ul {id} role="listbox" aria-label="Option names" hidden={suggestions.length === 0}>
    {#each suggestions as suggestion, at (suggestion.text)}
      <li
        id="{id}-{at}"
        role="option"
        aria-selected={at === active}
        onmousedown={(event) => {
          // The field keeps the focus, and with it the caret.
          event.preventDefault();
          void accept(suggestion);
        }}
      >
        <code>{suggestion.text}</code> <span class="hint">{suggestion.note}</span>
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    flex: 1 1 15rem;
    min-width: 0;
  }

  input {
    width: 100%;
    font-family: var(--font-mono);
  }

  ul {
    position: absolute;
    /* As wide as the form around the field, which leaves room for the notes. */
    inset-inline: 0;
    z-index: 2;
    margin: 2px 0 0;
    padding: 0.2rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    list-style: none;
  }

  li {
    padding: 0.3rem 0.4rem;
    overflow: hidden;
    border-radius: 4px;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
  }

  li:hover,
  li[aria-selected='true'] {
    background: var(--accent-soft);
  }

  code {
    margin-right: 0.4rem;
  }
</style>
