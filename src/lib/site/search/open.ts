import { flushSync, mount } from 'svelte';
import SearchDialog from './SearchDialog.svelte';

let dialog: { show(): void } | undefined;

export function openSearch(): void {
  dialog ??= mount(SearchDialog, { target: document.body });
  flushSync();
  dialog.show();
}
