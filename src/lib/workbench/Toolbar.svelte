<script lang="ts">
  import Icon from '../widgets/parts/Icon.svelte';
  import type { Desk, ExampleGroup } from './desk.svelte.ts';

  interface Props {
    desk: Desk;
    groups: ExampleGroup[];
    isPasting: boolean;
    ondialog: (name: 'open' | 'share') => void;
  }

  let { desk, groups, isPasting = $bindable(), ondialog }: Props = $props();
  const { player } = $derived(desk);

  function chooseExample({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void {
    desk.open(groups.flatMap(({ examples }) => examples)[menu.selectedIndex - 1]);
    menu.selectedIndex = 0;
  }
</script>

<div class="toolbar controls">
  <input
    class="title"
    aria-label="Title"
    placeholder="Untitled"
    maxlength="200"
    value={player.scenario.title}
    oninput={({ currentTarget }) => player.edit({ title: currentTarget.value })}
  />
  <select class="field" aria-label="Examples" onchange={chooseExample}>
    <option hidden>Examples</option>
    {#each groups as { title, examples } (title)}
      <optgroup label={title}>
        {#each examples as example, at (at)}<option>{example.title}</option>{/each}
      </optgroup>
    {/each}
  </select>
  <button class="button" aria-pressed={isPasting} onclick={() => (isPasting = !isPasting)}>
    Explain a file
  </button>
  <button class="button" onclick={() => ondialog('open')}>Open</button>
  <button class="button" title="Ctrl+S" onclick={() => desk.saveFile()}>Save</button>
  <button class="button run" title="Ctrl+Enter" onclick={() => player.run()}><Icon name="play" /> Run</button>
  <button class="button primary" onclick={() => ondialog('share')}><Icon name="link" /> Share</button>
</div>

<style>
  .toolbar {
    padding: 0.45rem 1rem;
    border-bottom: 1px solid var(--line);
  }

  .title {
    flex: 1 1 14rem;
    min-width: 0;
    padding: 0.25rem 0.5rem;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-size: 0.9375rem;
    font-weight: 600;
    text-overflow: ellipsis;
  }

  .title:hover {
    border-color: var(--line-strong);
  }

  select {
    width: 6.75rem;
    font-weight: 500;
  }

  @media (width < 50rem) {
    .toolbar {
      column-gap: 0.3rem;
      padding-inline: 0.5rem;
    }

    .button {
      flex: 1 0 auto;
      padding-inline: 0.45em;
    }
  }

  @media (width >= 50rem) {
    .run {
      margin-left: 1rem;
    }
  }
</style>
