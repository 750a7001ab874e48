import { button, expect, open, PHONE, stepText, test } from './site.ts';

test('a page loads neither the sandbox nor the editor, even when clicked', async ({ page, context }) => {
  const sizes: Promise<number>[] = [];
  context.on('response', (response) => {
    expect(response.url()).not.toMatch(/\.wasm|pagefind/);
    if (response.url().endsWith('.js'))
      sizes.push(
        response.body().then(
          (body) => body.length,
          () => 0,
        ),
      );
  });
  await open(page, 'mailbox/');
  await button(page, 'Pump').click();
  await expect(stepText(page)).toContainText('hands it to handler 1');
  expect(Math.max(...(await Promise.all(sizes)))).toBeLessThan(150_000);
});

test('the widget works by keyboard alone, and announces its step', async ({ page }) => {
  await open(page, 'mailbox/');
  await button(page, /^Dword 8:/).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await button(page, /^Flip bit 31 /).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Space');
  await expect(page.getByRole('status').filter({ hasText: 'Step 8:' })).toContainText(
    'Bit 30 of dword 9 flips',
  );
});

test('the chosen theme outlasts a reload', async ({ page }) => {
  await open(page, 'mailbox/');
  await button(page, 'Switch between light and dark').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(20, 22, 27)');
});

test('on a phone, "Show it" goes to the widget and offers the way back', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, 'mailbox/');
  const show = page.getByRole('link', { name: 'Show it: One flipped bit' });
  await show.click();
  await expect(
    page.getByRole('region', { name: 'Live widget' }).getByText('One flipped bit'),
  ).toBeInViewport();
  await button(page, /Back to the text/).click();
  await expect(show).toBeInViewport();
});
