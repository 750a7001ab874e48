import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, expect, open, PHONE, stepText, test } from './site.ts';

test.use({ viewport: PHONE });

const REPAIR = 'mailbox/exercises/first-message/';
const SOLUTION = readFileSync('content/mailbox/exercises/1-first-message/solution.ts', 'utf8');

const script = (page: Page) => page.getByRole('textbox', { name: 'scenario.ts' });

test('a wrong attempt is told what is off, and outlasts the hints, the solution and a reload', async ({
  page,
}) => {
  await open(page, REPAIR);
  const attempt = SOLUTION.replace('[1, 2, 3]', '[1, 2, 4]');
  await script(page).fill(attempt);
  await expect(page.getByText(/expected \[\[1, 2, 4\]\] to contain/)).toBeVisible();
  await button(page, 'Hint 1 of 2').click();
  await page.getByText('Show the solution').click();
  await page.reload();
  await expect(script(page)).toHaveValue(attempt);
  await expect(button(page, 'Hint 2 of 2')).toBeVisible();
});

test('a goal can be reached by clicking alone', async ({ page }) => {
  await open(page, 'mailbox/exercises/wake-the-link/');
  await button(page, 'Process (VF)').click();
  await expect(script(page)).toHaveValue(/link\.process\('vf'\)/);
  await button(page, 'Pump').click();
  await expect(page.getByText('Solved.')).toBeVisible();
});

test('a prediction hides the run until it is made', async ({ page }) => {
  await open(page, 'mailbox/exercises/count-the-windows/');
  await expect(stepText(page)).toHaveCount(0);
  await button(page, '3').click();
  await expect(page.getByText('Not quite.')).toBeVisible();
  await expect(stepText(page)).toBeVisible();
  await button(page, '4').click();
  await expect(page.getByText('Right.')).toBeVisible();
});

test('progress is exported, reset and imported', async ({ page }) => {
  await open(page, REPAIR);
  await script(page).fill(SOLUTION);
  await expect(page.getByText('Solved.')).toBeVisible();
  await open(page, 'mailbox/exercises/');
  await expect(page.getByText(/^1 of \d+ solved/)).toBeVisible();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export progress').click(),
  ]);
  await button(page, 'Reset').click();
  await button(page, /^Erase/).click();
  await expect(page.getByText(/^0 of \d+ solved/)).toBeVisible();

  await page.locator('input[type=file]').setInputFiles(await download.path());
  await expect(page.getByText(/^1 of \d+ solved/)).toBeVisible();
  await open(page, REPAIR);
  await expect(script(page)).toHaveValue(SOLUTION);
});

test('progress from a newer version is reported and left as it is', async ({ page }) => {
  const key = 'kernel-playground:progress:mailbox/first-message';
  await open(page, REPAIR);
  await page.evaluate((key) => localStorage.setItem(key, '{"version":2}'), key);
  await open(page, REPAIR);
  await expect(page.getByText(/from a newer Kernel Playground/)).toBeVisible();
  await script(page).fill(SOLUTION);
  await expect(page.getByText('Solved.')).toBeVisible();
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe('{"version":2}');
});
