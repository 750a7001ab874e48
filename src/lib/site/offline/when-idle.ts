/** Long enough for a page's widget to have loaded. */
const DELAY_MS = 2000;

/** Whoever meets the site in a frame on another page has not asked to store it. */
export function keepOfflineWhenIdle(): void {
  if (import.meta.env.DEV || self !== top) return;
  // The page on reading offline has a place for a panel that says what is stored.
  const panel = document.getElementById('offline-status');
  const start = (): unknown =>
    import('./start.ts').then(
      ({ keepOffline }) => keepOffline(panel),
      () => {},
    );
  setTimeout(() => (self.requestIdleCallback ?? setTimeout)(start), panel ? 0 : DELAY_MS);
}
