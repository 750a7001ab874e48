import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test as base } from '@playwright/test';
import sirv from 'sirv';

/** A folder that the build cannot know of. */
export const ROOT = '/team/docs/';

/** A host whose sites a test can replace, break or take away. It serves `404.html` for any missing file. */
export class ChangingHost {
  /** Folders on disk, by the path that they are served under. */
  readonly sites = new Map([[ROOT, 'build']]);
  /** Paths that fail, as in a release that is half uploaded. */
  isBroken = (path: string) => path === '';
  origin = '';

  readonly #server = createServer((request, response) => {
    const { pathname } = new URL(`http://host${request.url}`);
    const [root, folder] = [...this.sites].findLast(([path]) => pathname.startsWith(path)) ?? [];
    const notFound = () => {
      const page =
        folder && existsSync(`${folder}/404.html`) ? readFileSync(`${folder}/404.html`) : 'Not found';
      response.writeHead(404, { 'Content-Type': 'text/html' }).end(page);
    };
    if (!root || this.isBroken(pathname)) return notFound();
    request.url = pathname.slice(root.length - 1).replace(/\/$/, '/index.html');
    sirv(folder, { dev: true, etag: true, extensions: [] })(request, response, notFound);
  });

  url(path: string, root = ROOT) {
    return this.origin + root + path;
  }

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.origin = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** A browser's offline switch does not reach its service workers, so tests take the host away. */
  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}

export const test = base.extend<{ host: ChangingHost; errors: string[] }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = new ChangingHost();
    await host.start();
    await use(host);
    host.stop();
  },
  errors: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(String(error)));
    await use(errors);
  },
});
