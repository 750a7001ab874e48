import { ask, reached, register } from './registration.ts';

function watchForReleases(registration: ServiceWorkerRegistration): void {
  const offer = async (): Promise<void> => {
    const next = registration.installing ?? registration.waiting;
    if (!next) return;
    await reached(next, 'installed');
    // Once the new release has taken over, by the wish of any tab, this page's files are gone.
    reached(next, 'activated').then(
      () => location.reload(),
      () => {},
    );
    (await import('./views.ts')).offerUpdate(() => ask(registration.waiting, { kind: 'take-over' }));
  };
  const offerIfStored = (): Promise<void> => offer().catch(() => {});
  registration.addEventListener('updatefound', offerIfStored);
  void offerIfStored();
}

/** Stores the site for use without a network. Where that cannot be done, the site simply works online. */
export async function keepOffline(panel: HTMLElement | null): Promise<void> {
  if (panel) void import('./views.ts').then(({ showStatus }) => showStatus(panel));
  const registration = await register().catch(() => undefined);
  if (!registration?.active) return;
  watchForReleases(registration);
  const urls = performance.getEntriesByType('resource').map(({ name }) => name);
  await ask(registration.active, { kind: 'used', urls });
}
