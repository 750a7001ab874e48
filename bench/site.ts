import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { encodeFragment } from '../src/lib/scenario/link.ts';
import { MeteredHost } from './metered-host.ts';

export const linkTo = (script: string): string =>
  `play/#${encodeFragment({ title: 'Benchmark', script, files: [] })}`;

/** Waits until the page is hydrated and its worker has caught up. */
export async function settled(page: Page): Promise<void> {
  await page.locator('html[data-awake]').waitFor({ state: 'attached' });
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
}

/** The built site and a browser to look at it. */
export class Site {
  readonly host: MeteredHost = new MeteredHost();
  #browser: Browser | undefined;
  #address: string = '';

  /** Uses a page of a fresh profile, with nothing cached. */
  async withPage<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
    this.#address ||= await this.host.start();
    this.#browser ??= await chromium.launch(launchOptions());
    const context = await this.#browser.newContext({
      baseURL: this.#address,
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    // The TypeScript loader wraps functions in this, also those that are sent to the page.
    await context.addInitScript('globalThis.__name = (named) => named;');
    try {
      return await use(await context.newPage());
    } finally {
      await context.close();
    }
  }

  async close(): Promise<void> {
    await this.#browser?.close();
    this.host.stop();
  }
}
