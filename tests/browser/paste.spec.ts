import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, expect, monacoText, open, settled, stepText, test } from './site.ts';

const TREE = readFileSync('content/opp/scenarios/sample.dts', 'utf8');

const box = (page: Page) => page.getByRole('textbox', { name: /^Paste or drop/ });
const report = (page: Page) => page.getByRole('group', { name: 'Report' });
const drop = (page: Page, name: string, buffer: Buffer) =>
  page
    .getByRole('group', { name: 'Paste box' })
    .locator('input[type=file]')
    .setInputFiles({ name, buffer, mimeType: 'text/plain' });

test('the home page’s one box tells the three kinds apart', async ({ page }) => {
  await open(page, '.');
  for (const [text, finding, panel] of [
    [TREE, 'It needs 1.32 V and vdd-cpu stops at 1.3 V', 'plot'],
    ['/dev/sdb1 /srv xfs noatime,nobarrier 0 2', 'nobarrier', 'options'],
    ['v4l2-ctl -d /dev/radio1 --get-modulator', 'VIDIOC_G_MODULATOR', 'terminal'],
  ]) {
    await box(page).fill(text);
    await expect(report(page)).toContainText(finding);
    await expect(page.locator(`[data-panel=${panel}]`)).toBeVisible();
  }
});

test('a control changes the verdict, and the result opens in the editor', async ({ page }) => {
  await open(page, 'opp/missing/');
  await drop(page, 'board.dts', Buffer.from(`\ufeff${TREE.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(report(page)).toContainText('2 available, 1 unavailable');
  await page.getByRole('combobox', { name: /hands over/ }).selectOption('no');
  await expect(report(page)).toContainText('3 available');
  await expect(stepText(page)).toContainText('3 available');
  await page
    .getByRole('region', { name: 'Live widget' })
    .getByRole('link', { name: 'Open in editor' })
    .click();
  await expect(monacoText(page)).toContainText("from './board.dts'");
});

test('bad input gets its cause and place, and the text stays in the box', async ({ page }) => {
  await open(page, 'opp/');
  const broken = TREE.replace('<950000>;', '<950000;');
  await box(page).fill(broken);
  await expect(page.getByRole('alert')).toContainText('pasted.txt:12:');
  await expect(box(page)).toHaveValue(broken);
  await drop(page, 'photo.png', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 3, 4]));
  await expect(page.getByRole('alert')).toContainText('photo.png');
});

test('pasted markup stays text', async ({ page }) => {
  await open(page, 'xfs/');
  await box(page).fill('/dev/sdb1 /<img/src=x> xfs <img/src=x> 0 2');
  await expect(report(page)).toContainText('<img/src=x>');
  await settled(page);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('a long report draws only what is near the screen', async ({ page }) => {
  await open(page, 'xfs/');
  const lines = Array.from(
    { length: 2000 },
    (_, n) => `/dev/disk${n} /srv/${n} xfs noatime,logbufs=${2 + (n % 9)} 0 2\n`,
  );
  await drop(page, 'fstab', Buffer.from(lines.join('')));
  await expect(report(page)).toContainText('/srv/');
  expect(await report(page).locator('.finding').count()).toBeLessThan(200);
});

test('in the workbench a finding leads to its line, and a mistake in the tree is marked there', async ({
  page,
}) => {
  await open(page, 'play/');
  await button(page, 'Explain a file').click();
  await drop(page, 'board.dts', Buffer.from(TREE));
  await report(page).getByRole('button', { name: 'board.dts:14:3' }).click();
  await expect(monacoText(page)).toContainText('opp-1500000000');
  await monacoText(page).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('/ { a = <1; };');
  await expect(page.getByRole('alert').filter({ hasText: 'board.dts:17' })).toBeVisible();
  await expect(page.locator('.squiggly-error')).toBeVisible();
});

test('Share offers to keep only the nodes that matter of a large tree', async ({ page }) => {
  const filler = Array.from(
    { length: 1500 },
    (_, n) => `n${n} { p = <${Math.round(Math.abs(Math.sin(n)) * 1e9)}>; };`,
  );
  await open(page, 'play/');
  await button(page, 'Explain a file').click();
  await drop(page, 'board.dts', Buffer.from(`${TREE}/ {\n${filler.join('\n')}\n};\n`));
  await expect(page.locator('[data-panel=plot]')).toBeVisible();
  await button(page, 'Share').click();
  await page.getByRole('checkbox', { name: /Keep only the nodes/ }).check();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link.length).toBeLessThan(2000);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.locator('[data-panel=plot]')).toContainText('vdd-cpu stops at 1.3 V');
});
