import { test as base, expect, type Page } from '@playwright/test';
import { encodeFragment } from '../../src/lib/scenario/link.ts';
import type { Scenario } from '../../src/lib/scenario/scenario.ts';

export { expect };

/** Every test fails on an uncaught error, a console error or a request to another origin. */
export const test = base.extend<{ complaints: string[] }>({
  complaints: [
    async ({ context, baseURL }, use) => {
      const complaints: string[] = [];
      context.on('weberror', (error) => complaints.push(String(error.error().stack ?? error.error())));
      context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
      context.on('request', (request) => {
        const url = request.url();
        if (!url.startsWith(new URL(baseURL!).origin) && !/^(blob|data):/.test(url))
          complaints.push(`asked for ${url}`);
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export const PHONE = { width: 390, height: 844 };

export const CONNECTED = `import { expect, goal, note } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';
const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();
`;

export const linkTo = (script: string, rest: Partial<Scenario> = {}, route = 'play') =>
  `${route}/#${encodeFragment({ title: 'Test', script, files: [], ...rest })}`;

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const stepText = (page: Page) => page.getByTestId('step-text');
export const slider = (page: Page) => page.getByRole('slider', { name: 'Step', exact: true });
export const monacoText = (page: Page) => page.locator('.monaco-editor .view-lines').first();

/** Waits until the page is hydrated and its worker has caught up. */
export async function settled(page: Page) {
  await page.locator('html[data-awake]').waitFor({ state: 'attached' });
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
}

export async function open(page: Page, address: string) {
  await page.goto(address);
  await settled(page);
}

/** Adds text at the end of the file in Monaco, in one go, so that no completion interferes. */
export async function appendInMonaco(page: Page, text: string) {
  await monacoText(page).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText(text);
}
