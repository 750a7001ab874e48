import type { Page } from '@playwright/test';
import { runInNode } from '../../src/node/sandbox.ts';
import { HOSTILE_CASES, LOOK_AROUND } from '../sandbox/cases.ts';
import { button, CONNECTED, expect, linkTo, open, PHONE, slider, test } from './site.ts';

// The plain editor is enough here, and leaves the processor to the sandbox.
test.use({ viewport: PHONE });

const script = (page: Page) => page.getByRole('textbox', { name: 'scenario.ts' });

for (const { name, script: hostile, message } of HOSTILE_CASES) {
  test(`${name} is stopped with its reason, and the next run works`, async ({ page }) => {
    await page.goto(linkTo(hostile));
    const notice = page.getByRole('alert').getByRole('paragraph');
    await notice.waitFor();
    // The page puts the kind and the line in front of the message.
    expect((await notice.innerText()).replace(/^[\w ]+: /, '')).toMatch(message);
    await script(page).fill(CONNECTED);
    await expect(slider(page)).toHaveAttribute('aria-valuetext', '5 of 5');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a script sees the same world, and gives the same output, as in Node', async ({ page }) => {
  const source = `${LOOK_AROUND}\nconsole.log(Math.random(), Math.sin(1e9), 2n ** 70n, new Map([[1, [NaN]]]));`;
  const { outcome } = await runInNode({ title: '', script: source, files: [] });
  expect(outcome.problem).toBeUndefined();
  await open(page, linkTo(source));
  await button(page, /^Console/).click();
  await expect(page.getByRole('group', { name: 'Console' }).locator('.line')).toHaveText(
    outcome.console.map(({ text }) => text),
  );
});

test('every page carries the content security policy', async ({ page }) => {
  for (const path of ['.', 'play/', 'embed/', 'xfs/reference/']) {
    await page.goto(path);
    const policy = await page.locator('meta[http-equiv=content-security-policy]').getAttribute('content');
    expect(policy).toMatch(/default-src 'none'.*script-src 'self'(;|$)/);
    expect(policy).toContain("connect-src 'self'");
  }
});
