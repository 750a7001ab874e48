import { appendInMonaco, button, expect, monacoText, open, slider, stepText, test } from './site.ts';

test('a reader flips a bit, watches the link recover, edits the scenario and shares that very step', async ({
  page,
  browser,
}) => {
  await open(page, '.');
  await page.getByRole('link', { name: /The fm10k mailbox/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('The mailbox');

  await button(page, /^Flip bit 4 /).click();
  await expect(stepText(page)).toContainText('Bit 4 of dword 10 flips');
  await button(page, 'Pump').click();
  await expect(stepText(page)).toContainText('finds a bad CRC');
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '13 of 13');
  await expect(stepText(page)).toContainText('so it is OPEN');
  await expect(page.getByText('1 dropped')).toBeVisible();

  await page.getByRole('link', { name: 'Open in editor', exact: true }).click();
  await expect(monacoText(page)).toContainText('link.flip({ dword: 10, bit: 4 });');
  await appendInMonaco(page, "link.send('pf', { id: 1, length: 3 }); link.pump();");
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '18 of 18');

  await slider(page).fill('9');
  await expect(stepText(page)).toContainText('finds a bad CRC');
  await button(page, 'Why?').click();
  await expect(page.getByRole('link', { name: 'Read it on its page' })).toHaveAttribute(
    'href',
    /mailbox\/crc\/#crc-check$/,
  );
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  const elsewhere = await browser.newContext();
  const other = await elsewhere.newPage();
  await other.route(/monaco|\.worker-/i, (route) => route.abort());
  await other.goto(link);
  await expect(slider(other)).toHaveAttribute('aria-valuetext', '9 of 18');
  await expect(stepText(other)).toContainText('finds a bad CRC');
  await elsewhere.close();
});
