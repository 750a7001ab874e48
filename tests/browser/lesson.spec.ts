import { decodeLink } from '../../src/lib/scenario/link.ts';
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

test('each whole drag leaves one line in the script', async ({ page }) => {
  await open(page, 'v4l2/modulators/');
  const editorLink = page
    .getByRole('region', { name: 'Live widget' })
    .getByRole('link', { name: 'Open in editor' });
  const script = async () => decodeLink((await editorLink.getAttribute('href'))!).script;
  const drag = async (to: number) => {
    const { x, y, width, height } = (await page
      .locator('[data-panel=dial] input[type=range]')
      .first()
      .boundingBox())!;
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width * to, y + height / 2, { steps: 20 });
    await page.mouse.up();
  };
  const tunings = async () => (await script()).split('ioctl(').length;
  const before = await tunings();
  await drag(0.2);
  await expect.poll(tunings).toBeGreaterThan(before);
  const [once, afterOne] = [await script(), await tunings()];
  await drag(0.8);
  await expect.poll(script).not.toBe(once);
  expect([afterOne, await tunings()]).toEqual([before + 1, before + 2]);
});

test('on a short screen the timeline stays in view beside the prose', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await open(page, 'mailbox/crc/#crc-stray-read');
  await expect(stepText(page)).toBeInViewport();
  await expect(
    page.getByRole('region', { name: 'Live widget' }).getByText('A message in flight'),
  ).toBeInViewport();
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
