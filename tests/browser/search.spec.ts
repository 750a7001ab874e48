import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test } from './changing-host.ts';
import { settled } from './site.ts';

const field = (page: Page) => page.getByRole('combobox', { name: 'Search the site' });
const hits = (page: Page) => page.getByRole('listbox', { name: 'Results' }).getByRole('option');

async function visit(page: Page, url: string) {
  await page.goto(url);
  await settled(page);
}

async function searchFor(page: Page, query: string) {
  await page.getByRole('button', { name: 'Search' }).click();
  await field(page).fill(query);
}

test('nothing of the search loads until it is opened', async ({ page, host }) => {
  const fetched: string[] = [];
  page.on('request', (request) => /pagefind|log-messages/.test(request.url()) && fetched.push(request.url()));
  await visit(page, host.url('mailbox/'));
  expect(fetched).toEqual([]);
  await page.keyboard.press('/');
  await expect.poll(() => fetched).toContain(host.url('pagefind/pagefind.js'));
  await expect(field(page)).toHaveValue('');
});

test('the keyboard alone leads from a rule’s id to the rule', async ({ page, host, errors }) => {
  await visit(page, host.url('guide/offline/'));
  await page.keyboard.press('Control+k');
  await expect(field(page)).toBeFocused();
  await page.keyboard.type('crc-stray-read');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(host.url('mailbox/crc/#crc-stray-read'));
  await expect(page.locator('#crc-stray-read')).toBeInViewport();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(errors).toEqual([]);
});

test('the arrows go round the results, and Escape gives the focus back', async ({ page, host }) => {
  await visit(page, host.url('mailbox/'));
  await searchFor(page, 'doorbell');
  await expect(hits(page).first()).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowDown');
  await expect(hits(page).nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(hits(page).last()).toHaveAttribute('aria-selected', 'true');
  await expect(hits(page).last()).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Search' })).toBeFocused();
});

for (const [what, query, target] of [
  ['a page', 'for mentors', /guide\/mentors\//],
  ['a term', 'phandle', /guide\/glossary\/#phandle$/],
  ['a method', 'findFreqCeil', /guide\/api-opp\/#Opp\.findFreqCeil$/],
  ['a property', 'opp-supported-hw', /opp\/chip-versions\//],
  ['an error code', 'EPROBE_DEFER', /opp\/missing\//],
  ['an ioctl', 'VIDIOC_S_MODULATOR', /docs\/v4l2\//],
  ['an ioctl without its prefix', 's_frequency', /api-v4l2\/#VIDIOC_S_FREQUENCY$/],
  ['a mount option', 'logbsize', /xfs\/.*#logbsize$/],
] as const) {
  test(`it finds ${what}`, async ({ page, host }) => {
    await visit(page, host.url('guide/offline/'));
    await searchFor(page, query);
    await expect
      .poll(() => hits(page).evaluateAll((links) => links.map((link) => link.getAttribute('href'))))
      .toContainEqual(expect.stringMatching(target));
  });
}

test('a line pasted from another machine’s log leads first to its rule', async ({ page, host }) => {
  await visit(page, host.url('guide/offline/'));
  await searchFor(
    page,
    '[    1.204] cpu cpu4: _opp_is_duplicate: duplicate OPPs detected. Existing: freq: 408000000, volt: 825000, enabled: 1. New: freq: 408000000, volt: 850000, enabled: 1',
  );
  await expect(hits(page).first()).toHaveAttribute('href', /opp\/missing\/#duplicates$/);
});

test('a query with no match is said back as text', async ({ page, host, errors }) => {
  await visit(page, host.url('guide/offline/'));
  await searchFor(page, '"<b>zzqqxx</b>"');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(
    'Nothing matches “"<b>zzqqxx</b>"”',
  );
  expect(errors).toEqual([]);
});

test('a slash typed in a field or in the editor stays there', async ({ page, host }) => {
  await visit(page, host.url('play/'));
  await page.getByLabel('Title').fill('a');
  await page.keyboard.type('/b');
  await expect(page.getByLabel('Title')).toHaveValue('a/b');
  await page.locator('.monaco-editor .view-lines').click();
  await page.keyboard.press('Control+Home');
  await page.keyboard.type('// typed');
  await expect(page.locator('.monaco-editor .view-lines')).toContainText('// typed');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('it says so when its index cannot be fetched', async ({ page, host }) => {
  host.isBroken = (path) => path.includes('/pagefind/');
  await visit(page, host.url('guide/offline/'));
  await searchFor(page, 'doorbell');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('could not be loaded');
});

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 390],
] as const) {
  test(`the results have no axe violation, ${colorScheme} at ${width} px`, async ({ page, host }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await visit(page, host.url('guide/offline/'));
    await searchFor(page, 'table');
    await expect(hits(page).first()).toBeVisible();
    expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  });
}
