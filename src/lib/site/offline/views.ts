import { mount, unmount } from 'svelte';
import OfflineStatus from './OfflineStatus.svelte';
import UpdateNotice from './UpdateNotice.svelte';

const PUT_OFF = 'kernel-playground:update-put-off';

let notice: object | undefined;

export function showStatus(target: HTMLElement): void {
  target.replaceChildren();
  mount(OfflineStatus, { target });
}

function removeNotice(): void {
  if (notice) void unmount(notice);
  notice = undefined;
}

function putOff(): void {
  removeNotice();
  try {
    sessionStorage.setItem(PUT_OFF, '');
  } catch {
    // Storage is full, so the next page will ask again.
  }
}

/** Once it has been put off, this tab does not ask again. */
export function offerUpdate(onaccept: () => void): void {
  removeNotice();
  if (sessionStorage.getItem(PUT_OFF) !== null) return;
  notice = mount(UpdateNotice, { target: document.body, props: { onaccept, onputoff: putOff } });
}
