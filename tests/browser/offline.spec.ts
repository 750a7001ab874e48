import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { writeServiceWorker } from '../../scripts/site/service-worker.ts';
import { ROOT, test } from './changing-host.ts';

test.use({ serviceWorkers: 'allow' });
test.describe.configure({ timeout: 180_000 });

/** Storing the site takes hundreds of requests. */
const STORING = { timeout: 90_000 };

const question = (page: Page) => page.locator('.question');
const nextHtml = (page: Page) => page.locator('html[data-next]');
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

async function visitOnce(page: Page, url: string) {
  await page.goto(url);
  const state = () => page.evaluate(() => navigator.serviceWorker.controller?.state);
  await expect.poll(state, STORING).toBe('activated');
}

async function expectEditorStored(page: Page) {
  await expect(page.locator('#offline-status p', { hasText: 'The editor' }).first()).toContainText(
    /disk\s+stored/,
    STORING,
  );
}

async function expectCompletions(page: Page) {
  await page.locator('.monaco-editor .view-lines').click(STORING);
  await page.keyboard.press('Control+End');
  await page.keyboard.type('\nMath.hyp');
  await expect(page.locator('.suggest-widget')).toContainText('hypot', STORING);
}

/** A copy of the site in which two pages and the search's log messages differ. */
async function nextRelease(folder: string) {
  cpSync('build', folder, { recursive: true });
  const edit = (file: string, text: string, replacement: string) =>
    writeFileSync(`${folder}/${file}`, readFileSync(`${folder}/${file}`, 'utf8').replace(text, replacement));
  edit('guide/offline/index.html', '<html', '<html data-next');
  edit('guide/glossary/index.html', '<html', '<html data-next');
  edit('log-messages.json', '[', '[ ');
  await writeServiceWorker(folder);
  return folder;
}

const lookForUpdate = (page: Page) =>
  page.evaluate(async () => {
    const { installing } = await (
      await navigator.serviceWorker.ready
    )
      .update()
      .then(() => navigator.serviceWorker.ready);
    while (installing?.state === 'installing') await new Promise((resolve) => setTimeout(resolve, 100));
  });

test('after one visit, pages, widgets, search and scripts work with the host gone', async ({
  page,
  host,
  errors,
}) => {
  await visitOnce(page, host.url('guide/glossary/'));
  host.stop();

  await page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name: 'OPP' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What an OPP is');

  await page.goto(host.url('mailbox?from=mail#pump'), { waitUntil: 'networkidle' });
  await expect(page).toHaveURL(host.url('mailbox/?from=mail#pump'));
  await page.getByRole('button', { name: 'Pump', exact: true }).click();
  await expect(page.getByText('Your click, as a line')).toContainText('link.pump(');
  await page.getByRole('button', { name: 'Why?' }).click();
  await expect(page.getByRole('link', { name: 'Read it on its page' })).toBeVisible();

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search the site' }).fill('probe-defer');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/opp\//);
  expect(errors).toEqual([]);

  await page.goto(host.url('play/'));
  await expect(page.getByRole('button', { name: 'Why?' })).toBeVisible();
  await expect(page.locator('.monaco-editor')).toHaveCount(0);

  expect((await page.goto(host.url('mailbox/conecting/')))?.status()).toBe(404);
  await expect(page.getByRole('link', { name: 'Connecting' })).toBeVisible();
});

test('the editor is left out until a button that says its size is pressed', async ({ page, host }) => {
  await visitOnce(page, host.url('guide/offline/'));
  await page.getByRole('button', { name: /^Store the editor \([2-4]\.\d MB/ }).click();
  await expectEditorStored(page);
  host.stop();
  await page.goto(host.url('play/'));
  await expectCompletions(page);
});

test('using the editor stores it, even on the very first visit', async ({ page, host }) => {
  await visitOnce(page, host.url('play/'));
  await expect(async () => {
    await page.getByRole('link', { name: 'Guide' }).click();
    await page.getByRole('link', { name: 'Reading offline' }).click();
    await expect(page.locator('#offline-status').getByText('stored', { exact: true })).toHaveCount(2);
  }).toPass(STORING);
  host.stop();
  await page.goto(host.url('play/'));
  await expectCompletions(page);
});

test('a new release is shown only when it is whole and wanted, in every tab', async ({
  page,
  context,
  host,
}, info) => {
  await visitOnce(page, host.url('guide/offline/'));
  await page.getByRole('button', { name: 'Store the editor' }).click();
  await expectEditorStored(page);
  const [oldCache] = await cacheNames(page);

  host.sites.set(ROOT, await nextRelease(info.outputPath('site')));
  host.isBroken = (path) => path.endsWith('/log-messages.json');
  await lookForUpdate(page);
  await page.reload();
  await expectEditorStored(page);
  await expect(nextHtml(page)).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Update' })).toBeHidden();

  host.isBroken = () => false;
  await lookForUpdate(page);
  const other = await context.newPage();
  await other.goto(host.url('guide/offline/'), { waitUntil: 'networkidle' });
  await other.getByRole('link', { name: 'Glossary' }).click();
  await expect(question(other)).toHaveText(/^What does that word/);
  await expect(nextHtml(other)).toHaveCount(0);
  await expect(other.getByRole('button', { name: 'Update' })).toBeVisible(STORING);

  host.stop();
  await page.getByRole('button', { name: 'Update' }).click();
  await expect(nextHtml(page)).toHaveCount(1, STORING);
  await expect(nextHtml(other)).toHaveCount(1);
  await expectEditorStored(page);
  expect(await cacheNames(page)).toEqual([expect.not.stringContaining(oldCache)]);
  await page.getByRole('link', { name: 'Glossary' }).click();
  await expect(question(page)).toHaveText(/^What does that word/);
  await expect(nextHtml(page)).toHaveCount(1);
});

test('two copies on one origin, one inside the other, keep their own files', async ({ page, host }, info) => {
  host.sites.set(`${ROOT}next/`, await nextRelease(info.outputPath('site')));
  for (const path of ['guide/offline/', 'next/guide/offline/']) {
    await page.goto(host.url(path));
    await expect(page.getByRole('button', { name: 'Store the editor' })).toBeVisible(STORING);
  }
  host.stop();
  await page.goto(host.url('guide/glossary/'));
  await expect(question(page)).toHaveText(/^What does that word/);
  await expect(nextHtml(page)).toHaveCount(0);
  await page.goto(host.url('next/guide/glossary/'));
  await expect(nextHtml(page)).toHaveCount(1);
});

test('a site that has been taken down lets go of its address', async ({ page, host }) => {
  await visitOnce(page, host.url('guide/glossary/'));
  host.sites.clear();
  await page.reload();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  await page.goto('about:blank');
  expect((await page.goto(host.url('guide/glossary/')))?.status()).toBe(404);
});

test('with storage blocked the site works, and says what it cannot keep', async ({ page, host, errors }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Access is denied for this document.', 'SecurityError');
    };
    for (const name of ['caches', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get: refuse });
    navigator.serviceWorker.register = async () => refuse();
  });
  await page.goto(host.url('guide/offline/'));
  await expect(page.locator('#offline-status')).toContainText('The site could not be stored', STORING);
  await page.getByRole('link', { name: 'Glossary' }).click();
  await expect(question(page)).toHaveText(/^What does that word/);
  expect(errors).toEqual([]);
});
