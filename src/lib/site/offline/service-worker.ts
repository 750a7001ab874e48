/// <reference lib="webworker" />
// Serves one release, whole. A newer one waits until no open page belongs to this one, or the reader agrees.
import type { Order, Release } from './release.ts';
import { Store } from './store.ts';

declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: Release;

const store = new Store(RELEASE, self.registration.scope);

/** So that whatever is hosted here next is not hidden behind a stored copy of this site. */
async function retireIfRemoved(): Promise<void> {
  const response = await fetch(self.location.href, { method: 'HEAD', cache: 'no-store' }).catch(() => {});
  if (response?.status !== 404 && response?.status !== 410) return;
  await self.registration.unregister();
  await store.deleteAll();
}

async function openPage(request: Request): Promise<Response> {
  const file = store.fileAt(request.url);
  // If the browser has dropped the page and the host has moved on, the host's is the only one to be had.
  if (file !== undefined) return store.read(file).catch(() => fetch(request));

  const withSlash = new URL(request.url);
  withSlash.pathname += '/';
  if (store.fileAt(withSlash.href) !== undefined) return Response.redirect(withSlash.href);

  return fetch(request).catch(async () => {
    const { body, headers } = await store.read('404.html');
    return new Response(body, { status: 404, headers });
  });
}

async function obey(order: Order): Promise<void> {
  if (order.kind === 'take-over') return self.skipWaiting();
  const hasUsedEditor =
    order.kind === 'used' && order.urls.some((url) => store.isOfEditor(store.fileAt(url)));
  if (order.kind === 'store-editor' || hasUsedEditor) await store.storeEditor();
}

self.addEventListener('install', (event) => event.waitUntil(store.install()));

self.addEventListener('activate', (event) =>
  event.waitUntil(store.deleteOtherReleases().then(() => self.clients.claim())),
);

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const file = store.fileAt(request.url);
  if (request.mode === 'navigate') {
    event.respondWith(openPage(request));
    event.waitUntil(retireIfRemoved());
  } else if (file !== undefined) {
    event.respondWith(store.read(file));
    // A full disk must not stop the editor from opening.
    if (store.isOfEditor(file)) event.waitUntil(store.storeEditor().catch(() => {}));
  }
});

self.addEventListener('message', (event) => {
  // The status shows whether an order failed.
  const report = async (): Promise<void> => event.ports[0].postMessage(await store.status());
  event.waitUntil(obey(event.data).then(report, report));
});
