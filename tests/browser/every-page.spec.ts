import { readdirSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, monacoText, open, PHONE, stepText, test } from './site.ts';

const pages = readdirSync('build', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('index.html'))
  .map((file) => `./${file.replaceAll('\\', '/').slice(0, -'index.html'.length)}`);

const violationsOf = async (axe: AxeBuilder) =>
  (await axe.analyze()).violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );

for (const viewport of [{ width: 1440, height: 900 }, PHONE]) {
  test.describe(`at ${viewport.width} px`, () => {
    // Without motion, no colour is caught half-way through a change of theme.
    test.use({ viewport, contextOptions: { reducedMotion: 'reduce' } });

    for (const path of pages) {
      test(`${path} is accessible and fits, in both themes`, async ({ page }) => {
        await open(page, path);
        if (path === './play/' && viewport !== PHONE) await monacoText(page).waitFor();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          viewport.width,
        );
        expect(await violationsOf(new AxeBuilder({ page }).setLegacyMode())).toEqual([]);
        // A theme changes only colours.
        await page.emulateMedia({ colorScheme: 'dark' });
        const colourRules = new AxeBuilder({ page })
          .setLegacyMode()
          .withRules(['color-contrast', 'link-in-text-block']);
        expect(await violationsOf(colourRules)).toEqual([]);
      });
    }
  });
}

for (const path of pages.filter(
  (page) => /^\.\/\w+\/([\w.-]+\/)?$/.test(page) && !/play|embed|exercises/.test(page),
)) {
  test(`every scenario of ${path} loads into its widget and rewinds`, async ({ page }) => {
    await open(page, path);
    for (const link of await page.locator('[data-demo]').all()) {
      await link.dispatchEvent('click');
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      await expect(page.locator('[data-panel]').first()).toBeVisible();
      await page.getByRole('button', { name: 'First step' }).dispatchEvent('click');
      await expect(page.getByText('Step 1:', { exact: true })).toBeAttached();
    }
  });
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a page shows its prose, its widget and its step', async ({ page }) => {
    await page.goto('mailbox/');
    await expect(page.locator('#shared-memory')).toBeVisible();
    await expect(page.getByRole('button', { name: /^Dword 9: 00c10001/ })).toBeVisible();
    await expect(stepText(page)).toContainText('copies 4 dwords');
  });
});
