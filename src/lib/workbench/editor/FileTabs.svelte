<script lang="ts">
  import { isFileName } from '../../scenario/format.ts';
  import { SCRIPT_NAME } from '../../scenario/scenario.ts';
  import type { Player } from '../player/player.svelte.ts';

  interface Props {
    player: Player;
    current: string;
    canAddFiles: boolean;
    onchoose: (name: string) => void;
  }

  const { player, current, canAddFiles, onchoose }: Props = $props();
  const { files } = $derived(player.scenario);
  const names: string[] = $derived([SCRIPT_NAME, ...files.map(({ name }) => name)]);

  let isNaming: boolean = $state(false);
  let doomed: string | undefined = $state();

  function add({ key, currentTarget: input }: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (key === 'Escape') isNaming = false;
    const name = input.value.trim();
    input.setCustomValidity(
      key !== 'Enter' || (isFileName(name) && !names.includes(name))
        ? ''
        : 'Give a new name, such as board.dts.',
    );
    if (key !== 'Enter' || !input.reportValidity()) return;
    player.edit({ files: [...files, { name, text: '' }] });
    isNaming = false;
    onchoose(name);
  }

  function remove(): void {
    if (doomed !== current) return void (doomed = current);
    player.edit({ files: files.filter(({ name }) => name !== current) });
    doomed = undefined;
  }
</script>

<div class="tabs" role="group" aria-label="Files">
  {#each names as name (name)}
    <button class="button quiet small mono" aria-pressed={name === current} onclick={() => onchoose(name)}>
      <span>{name}</span>
    </button>
  {/each}
  {#if isNaming}
    <input
      class="field mono"
      aria-label="Name of the new file"
      placeholder="board.dts, then Enter"
      onkeydown={add}
      onblur={() => (isNaming = false)}
      {@attach (input) => input.focus()}
    />
  {:else if canAddFiles}
    <button class="button quiet small" onclick={() => (isNaming = true)}>+ File</button>
  {/if}
  {#if canAddFiles && current !== SCRIPT_NAME}
    <button class="button quiet small remove" onclick={remove}>
      {doomed === current ? 'Remove for good?' : 'Remove'}
    </button>
  {/if}
</div>

<style>
  .tabs {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    max-height: 5rem;
    padding: 0.35rem 0.5rem;
    overflow-y: auto;
    border-bottom: 1px solid var(--line);
  }

  span {
    max-width: 16rem;
    overflow: hidden;
    font-family: var(--font-mono);
    text-overflow: ellipsis;
  }

  input {
    min-height: 1.5rem;
    padding-block: 0;
  }

  .remove {
    margin-left: auto;
  }
</style>
