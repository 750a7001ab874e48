import type { Page } from '@playwright/test';
import { button, CONNECTED, expect, linkTo, open, PHONE, settled, slider, test } from './site.ts';

// The plain editor is enough here, and loads far sooner than Monaco.
test.use({ viewport: PHONE });

const script = (page: Page) => page.getByRole('textbox', { name: 'scenario.ts' });
const stored = (page: Page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

async function write(page: Page, mark: string) {
  await script(page).fill(`${CONNECTED}// ${mark}`);
  await expect.poll(() => stored(page)).toContain(mark);
}

test('a draft survives a reload', async ({ page }) => {
  await open(page, 'play/');
  await write(page, 'mine');
  await page.reload();
  await expect(script(page)).toHaveValue(/mine/);
});

test('a damaged link says so and leaves the draft alone', async ({ page }) => {
  await open(page, 'play/');
  await write(page, 'mine');
  const before = await stored(page);
  await page.goto('about:blank');
  await open(page, linkTo(CONNECTED).slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await expect(script(page)).toHaveValue(/mine/);
  expect(await stored(page)).toBe(before);
});

test('editing an opened link begins a new draft and keeps the old one', async ({ page }) => {
  await open(page, 'play/');
  await write(page, 'older');
  await page.goto(linkTo(`${CONNECTED}// shared`));
  await expect(script(page)).toHaveValue(/shared/);
  await write(page, 'newer');
  await page.reload();
  await expect(script(page)).toHaveValue(/newer/);
  expect(await stored(page)).toContain('older');
});

test('two tabs keep a draft each', async ({ page, context }) => {
  await open(page, 'play/');
  await write(page, 'first tab');
  const second = await context.newPage();
  await open(second, 'play/');
  await expect(script(second)).toHaveValue(/first tab/);
  await write(second, 'second tab');
  await Promise.all([page.reload(), second.reload()]);
  await expect(script(page)).toHaveValue(/first tab/);
  await expect(script(second)).toHaveValue(/second tab/);
});

test('damaged and newer drafts are reported and left as they are', async ({ page }) => {
  await open(page, 'play/');
  await page.evaluate(() => {
    localStorage['kernel-playground:draft:a'] = '{"version":1,"scr';
    localStorage['kernel-playground:draft:b'] = '{"version":7}';
  });
  await page.reload();
  await expect(page.getByText('A stored draft cannot be read')).toBeVisible();
  await write(page, 'mine');
  await button(page, 'Open').click();
  await expect(page.getByRole('dialog')).toContainText('from a newer Kernel Playground');
  expect(
    await page.evaluate(() => [
      localStorage['kernel-playground:draft:a'],
      localStorage['kernel-playground:draft:b'],
    ]),
  ).toEqual(['{"version":1,"scr', '{"version":7}']);
});

test('with storage blocked the workbench works and says what it cannot keep', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await open(page, 'play/');
  await script(page).fill(CONNECTED);
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '5 of 5');
  await expect(page.getByText('does not let the site store anything')).toBeVisible();
});

test('with storage full it says so', async ({ page }) => {
  await open(page, 'play/');
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(String(key), 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await script(page).fill(CONNECTED);
  await expect(page.getByText('storage for this site is full')).toBeVisible();
});

test('a link that hangs can be stopped, and does not start again after a reload', async ({ page }) => {
  await page.goto(linkTo('Array.prototype.indexOf.call({ length: 2 ** 53 - 1 }, 1);'));
  await expect(button(page, 'Stop')).toBeVisible();
  await page.reload();
  await button(page, 'Run it anyway').click();
  await button(page, 'Stop').click();
  await expect(page.getByRole('alert')).toContainText('You stopped it');
  await script(page).fill(CONNECTED);
  await settled(page);
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '5 of 5');
});
