<!-- @component All of the search that a page loads before it is used. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Icon from '../../widgets/parts/Icon.svelte';

  let label: string = $state('Search');

  function open(): void {
    import('./open.ts').then(
      ({ openSearch }) => openSearch(),
      () => (label = 'Reload to search'),
    );
  }

  function onKey(event: KeyboardEvent): void {
    const isTyping = (event.target as Element).closest(
      'textarea, select, input:not([type=range], [type=checkbox], [type=radio]), .monaco-editor',
    );
    const shortcut = event.ctrlKey || event.metaKey ? 'k' : '/';
    if (isTyping || event.key?.toLowerCase() !== shortcut) return;
    event.preventDefault();
    open();
  }

  onMount(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
</script>

<button class="button" aria-haspopup="dialog" aria-keyshortcuts="Control+K /" onclick={open}>
  <Icon name="search" />{label}<kbd aria-hidden="true">Ctrl K</kbd>
</button>

<style>
  button {
    border-color: var(--line);
    color: var(--muted);
  }

  kbd {
    margin-left: 1.5rem;
  }

  @media (width < 62rem) {
    kbd {
      display: none;
    }
  }
</style>
