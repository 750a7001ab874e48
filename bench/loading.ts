import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { type Figure, median, rounded, worstOf } from './figure.ts';
import { linkTo, settled, type Site } from './site.ts';

const LINE_BITS_PER_SECOND = 10e6;
const OPENINGS = 3;

/** Every page but the two that exist to run the sandbox. */
function pagePaths(): string[] {
  return readdirSync('build', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('index.html') && !/^(play|embed)\b/.test(file))
    .map((file) => `/${file.slice(0, -'index.html'.length)}`);
}

export async function pageJsKb(site: Site): Promise<Figure> {
  const pages: Record<string, number> = {};
  for (const path of pagePaths()) {
    site.host.served.clear();
    await site.withPage(async (page) => {
      await page.goto(path);
      await settled(page);
      await page.waitForTimeout(150);
    });
    const scripts = [...site.host.served].filter(([file]) => /\.(js|wasm)$/.test(file));
    pages[path] = rounded(scripts.reduce((sum, [, bytes]) => sum + bytes, 0) / 1000);
  }
  const [heaviest, value] = worstOf(pages);
  const barePageKb = Math.min(...Object.values(pages));
  return {
    value,
    beside: `${heaviest}; a page with no widget: ${barePageKb} kB`,
    raw: { heaviest, barePageKb, pages },
  };
}

async function openLink(page: Page, link: string): Promise<{ resultMs: number; editorMs: number }> {
  await page.goto(link, { waitUntil: 'commit' });
  const timeWhen = async (selector: string): Promise<number> => {
    const seen = await page.waitForFunction(
      (wanted) => document.querySelector(wanted) && performance.now(),
      selector,
      { timeout: 60_000 },
    );
    return Math.round(Number(await seen.jsonValue()));
  };
  const resultMs = await timeWhen('[data-panel] svg');
  await page.locator('.monaco-editor .view-lines').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('link.');
  const completion = page.locator('.suggest-widget').getByText('disconnect');
  // The list is asked for again, in case the first request came before the language was ready.
  while (
    !(await completion.waitFor({ timeout: 250 }).then(
      () => true,
      () => false,
    ))
  ) {
    if (!(await page.locator('.suggest-widget.visible').count())) await page.keyboard.press('Control+Space');
    if ((await page.evaluate(() => performance.now())) > 60_000)
      throw new Error('The editor offered no completions.');
  }
  return { resultMs, editorMs: await timeWhen('.suggest-widget') };
}

export async function linkVsEditor(site: Site): Promise<Figure> {
  const link = linkTo(readFileSync('content/mailbox/scenarios/flip-a-bit.ts', 'utf8'));
  // Once at full speed, so that the host has compressed every file.
  await site.withPage((page) => openLink(page, link));
  site.host.bitsPerSecond = LINE_BITS_PER_SECOND;
  const runs = [];
  for (let run = 0; run < OPENINGS; run++) runs.push(await site.withPage((page) => openLink(page, link)));
  site.host.bitsPerSecond = Infinity;
  const resultMs = median(runs.map((run) => run.resultMs));
  const editorMs = median(runs.map((run) => run.editorMs));
  return {
    value: rounded(resultMs / editorMs),
    beside: `${resultMs} ms; completions: ${editorMs} ms`,
    raw: { resultMs, editorMs },
  };
}
