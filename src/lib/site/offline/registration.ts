import { siteUrl } from '../../workbench/site-url.ts';
import type { Order, Status } from './release.ts';

/** Resolves once the worker has reached one of these states, and rejects if it has failed. */
export function reached(worker: ServiceWorker, ...states: ServiceWorkerState[]): Promise<void> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      if (states.includes(worker.state)) resolve();
      else if (worker.state === 'redundant') reject(new Error('The site could not be stored.'));
    };
    worker.addEventListener('statechange', check);
    check();
  });
}

/** Resolves once the pages are stored. Rejects if storage is blocked or full, or a download fails. */
export async function register(): Promise<ServiceWorkerRegistration> {
  // With storage blocked this fails quietly, whereas registering may write to the console.
  await caches.keys();
  const registration = await navigator.serviceWorker.register(siteUrl('/service-worker.js'));
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  if (worker) await reached(worker, 'activated');
  return registration;
}

export function ask(worker: ServiceWorker | null, order: Order): Promise<Status> {
  return new Promise((resolve, reject) => {
    if (!worker) return reject(new Error('There is no service worker.'));
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    worker.postMessage(order, [port2]);
  });
}
