import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { encodeFragment } from '../../src/lib/scenario/link.ts';
import { ROOT, test } from './changing-host.ts';

const FRAGMENT = encodeFragment({ title: 'Rescued', script: 'console.log(1);', files: [] });

for (const root of ['/', ROOT]) {
  test(`far below a site at ${root}, a missing page leads back to its topics`, async ({
    page,
    host,
    errors,
  }) => {
    host.sites.clear();
    host.sites.set(root, 'build');
    const response = await page.goto(host.url('no/such/deep/page/', root));
    expect(response?.status()).toBe(404);
    await expect(page.getByRole('link', { name: 'Kernel Playground' })).toHaveAttribute(
      'href',
      host.url('', root),
    );
    await page.getByRole('link', { name: 'The fm10k mailbox' }).click();
    await expect(page).toHaveURL(host.url('mailbox/', root));
    expect(errors.filter((error) => !error.includes('status of 404'))).toEqual([]);
  });
}

test('of two copies, one inside the other, it finds the nearer', async ({ page, host }) => {
  host.sites.set(`${ROOT}next/`, 'build');
  await page.goto(host.url('next/nowhere/'));
  await expect(page.getByRole('link', { name: 'Kernel Playground' })).toHaveAttribute(
    'href',
    host.url('next/'),
  );
});

test('a misspelt address is offered the page that was meant', async ({ page, host }) => {
  await page.goto(host.url('mailbox/conecting/'));
  await page.getByRole('link', { name: 'Connecting' }).click();
  await expect(page).toHaveURL(host.url('mailbox/connecting/'));
});

test('a link whose # arrived as %23 opens its scenario', async ({ page, host }) => {
  await page.goto(host.url(`play/%23${FRAGMENT}`), { waitUntil: 'commit' });
  await expect(page.getByLabel('Title')).toHaveValue('Rescued');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`it fits a phone and has no axe violation, ${colorScheme}`, async ({ page, host }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto(host.url('mailbox/crcc/'));
    await expect(page.getByRole('heading', { name: 'Did you mean' })).toBeVisible();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('it still offers the topics of a site at the root', async ({ page, host }) => {
    host.sites.set('/', 'build');
    await page.goto(host.url('no/such/page', '/'));
    await page.getByRole('link', { name: 'The fm10k mailbox' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('The mailbox');
  });
});
