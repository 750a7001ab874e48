import {
  appendInMonaco,
  button,
  CONNECTED,
  expect,
  linkTo,
  monacoText,
  open,
  PHONE,
  settled,
  slider,
  stepText,
  test,
} from './site.ts';

test('the editor completes, documents and type-checks from the engine’s own source', async ({ page }) => {
  await open(page, linkTo(CONNECTED));
  await appendInMonaco(page, "link.connect('switch');\n");
  await expect(page.locator('.squiggly-error').first()).toBeVisible();
  await page.keyboard.type('link.regi');
  await expect(page.locator('.suggest-widget')).toContainText('registerHandlers');
  await page.keyboard.press('Escape');
  await monacoText(page)
    .getByText('pump')
    .hover({ position: { x: 8, y: 8 } });
  await expect(page.locator('.monaco-hover:not(.hidden)')).toContainText('serve their interrupts');
});

test('a step lights its line, and a line goes to its step', async ({ page }) => {
  await open(page, linkTo(CONNECTED));
  await monacoText(page).getByText("'pf'").click();
  await expect(stepText(page)).toContainText('The PF enters CONNECT');
  const lineTop = async () => (await page.locator('.current-step').boundingBox())?.y;
  const before = (await lineTop())!;
  await button(page, 'Next step').click();
  await expect.poll(lineTop).toBe(before + 20);
});

test('a click becomes a line, and one in the past offers a branch that keeps the old lines', async ({
  page,
}) => {
  await open(page, linkTo(CONNECTED));
  await button(page, 'Send (VF)').first().click();
  await expect(monacoText(page)).toContainText("link.send('vf', { id: 1, payload: [1, 2, 3] });");
  await slider(page).fill('2');
  await button(page, 'Process (PF)').first().click();
  await button(page, 'Branch here').click();
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '3 of 3');
  await expect(monacoText(page)).toContainText("// link.connect('vf');");
  await expect(monacoText(page)).toContainText("link.process('pf');");
});

for (const [kind, line, message] of [
  ['a syntax error', 'link.pump(;', /Syntax error on line 7/],
  ['a wrong argument', "link.connect('pff');", /line 7: end must be 'pf' or 'vf'/],
  [
    'a failed expect',
    "expect(link.stats('pf')).toMatchObject({ tx_busy: 2 });",
    /line 7: \.tx_busy: expected 2, got 0/,
  ],
] as const) {
  test(`${kind} points at its line, and the steps before it stay browsable`, async ({ page }) => {
    await open(page, linkTo(CONNECTED + line));
    await expect(page.getByRole('alert').first()).toContainText(message);
    await button(page, 'Previous step').click();
    await expect(slider(page)).toHaveAttribute('aria-valuetext', '4 of 5');
  });
}

test('Ctrl+S saves a file that opens again at the same step', async ({ page }) => {
  await open(page, linkTo(CONNECTED, { title: 'Saved one', step: 2 }));
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
  expect(download.suggestedFilename()).toBe('saved-one.scenario.json');
  const file = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(file);

  await page.getByRole('combobox', { name: 'Examples' }).selectOption('One flipped bit');
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '13 of 13');
  await button(page, 'Open').click();
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles(file);
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Saved one');
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '3 of 5');
});

test('a long link comes with a warning and the offer of a file', async ({ page }) => {
  const noise = Array.from({ length: 3000 }, (_, n) => (Math.sin(n) * 1e9).toString(36).slice(1, 7)).join(
    ' ',
  );
  await open(page, linkTo(`${CONNECTED}// ${noise}`));
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('may cut one of more than 8,000');
  await expect(button(page, 'Save as a file')).toBeVisible();
});

test('notes appear at their steps, and a goal is met by clicking', async ({ page }) => {
  const goal = "goal('The VF has sent something', () => expect(link.stats('vf').tx_mbmem_pulled).toBe(4));";
  await open(page, linkTo(`${CONNECTED}note('Now send.');\n${goal}`));
  await expect(page.getByRole('status').getByText('Now send.')).toBeVisible();
  await expect(page.getByText('Goals: 0 of 1 met')).toBeVisible();
  await button(page, 'Send (VF)').first().click();
  await expect(page.getByText('Every goal is met')).toBeVisible();
});

test('twenty thousand steps draw only the rows in view', async ({ page }) => {
  await open(
    page,
    linkTo(`${CONNECTED}for (let i = 0; i < 4000; i++) { link.send('vf', { id: 1 }); link.pump(); }`),
  );
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '20005 of 20005');
  await slider(page).fill('10001');
  await expect(stepText(page)).toContainText('message #2000');
  expect(
    await page.getByRole('group', { name: 'Steps', exact: true }).getByRole('button').count(),
  ).toBeLessThan(40);
});

test('whatever a script names or prints stays text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const script = `${CONNECTED}const m = '${markup}'; console.log(m); note(m); goal(m, () => { throw new Error(m); });`;
  await open(page, linkTo(script, { title: markup, files: [{ name: markup, text: markup }] }));
  await button(page, /^Console/).click();
  await expect(page.getByRole('group', { name: 'Console' })).toContainText(markup);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('the embed page plays a link and leads to the workbench, or says how to make one', async ({ page }) => {
  await open(page, linkTo(CONNECTED, { step: 1 }, 'embed'));
  await expect(stepText(page)).toContainText('The PF enters CONNECT');
  await expect(page.getByRole('link', { name: 'Open in editor' })).toHaveAttribute('href', /play\/#v1\./);
  await open(page, 'embed/');
  await expect(page.getByRole('heading', { name: 'Embed a scenario' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a script can be edited and run, and the widget works by touch', async ({ page }) => {
    await open(page, 'play/');
    await page.getByRole('textbox', { name: 'scenario.ts' }).fill(CONNECTED);
    await expect(slider(page)).toHaveAttribute('aria-valuetext', '5 of 5');
    await settled(page);
    await button(page, 'Send (PF)').first().tap();
    await expect(page.getByRole('textbox', { name: 'scenario.ts' })).toHaveValue(/link\.send\('pf'/);
  });
});
