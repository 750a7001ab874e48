import type { Page } from '@playwright/test';
import { type Figure, median, percentile, rounded, worstOf } from './figure.ts';
import { linkTo, settled, type Site } from './site.ts';
import { longScripts } from './workloads.ts';

const SAMPLES = 60;

/** For each topic, a page and a control that makes a call. A slider is dragged, and anything else is clicked. */
const CONTROLS: Record<string, [path: string, selector: string]> = {
  mailbox: ['mailbox/', '[aria-label^="Flip bit 4 "]'],
  opp: ['opp/look-ups/', '[data-panel=search] input[type=range]'],
  v4l2: ['v4l2/modulators/', '[data-panel=dial] input[type=range]'],
  xfs: ['xfs/sysctls/', '[data-panel] input[type=range]'],
};

/** Runs in the page. Each time is from the event until the frame that shows its effect has been painted. */
async function latencies(
  control: Element,
  samples: number,
): Promise<{ times: number[]; intervals: number[] }> {
  const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
  const afterPaint = (): Promise<unknown> =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      requestAnimationFrame(() => port2.postMessage(0));
    });
  const widget = document.querySelector(
    '[aria-label="Live widget"] [role=status]:has([data-testid=step-text])',
  ) as Element;
  const nextStep = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const observer = new MutationObserver(() => (observer.disconnect(), resolve()));
      observer.observe(widget, { subtree: true, characterData: true, childList: true });
      setTimeout(() => reject(new Error('The step did not change.')), 5000);
    });

  const [times, intervals]: number[][] = [[], []];
  for (let sample = 1; sample <= samples; sample++) {
    intervals.push(-(await nextFrame()) + (await nextFrame()));
    // People act at any moment of a frame, and the golden ratio spreads the samples evenly.
    const spread = (sample * 0.618034) % 1;
    await new Promise((resolve) => setTimeout(resolve, 50 + ((sample * 0.414214) % 1) * 17));
    const changed = nextStep();
    const start = performance.now();
    if (control instanceof HTMLInputElement) {
      control.valueAsNumber = Number(control.min) + spread * (Number(control.max) - Number(control.min));
      control.dispatchEvent(new Event('input', { bubbles: true }));
    } else {
      control.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    }
    await changed;
    await afterPaint();
    times.push(performance.now() - start);
  }
  return { times, intervals };
}

async function measure(page: Page, selector: string): Promise<{ p95Ms: number; frameMs: number }> {
  const { times, intervals } = await page.locator(selector).first().evaluate(latencies, SAMPLES);
  return { p95Ms: rounded(percentile(times, 0.95)), frameMs: rounded(median(intervals)) };
}

function inFrames(raw: Record<string, { p95Ms: number; frameMs: number }>): Figure {
  const frames = Object.entries(raw).map(([topic, { p95Ms, frameMs }]) => [topic, rounded(p95Ms / frameMs)]);
  const [topic, value] = worstOf(Object.fromEntries(frames));
  return { value, beside: `${raw[topic].p95Ms} ms (${topic}); a frame: ${raw[topic].frameMs} ms`, raw };
}

export async function clickFrames(site: Site): Promise<Figure> {
  const raw: Parameters<typeof inFrames>[0] = {};
  for (const [topic, [path, selector]] of Object.entries(CONTROLS)) {
    raw[topic] = await site.withPage(async (page) => {
      await page.goto(path);
      await settled(page);
      await page.getByRole('button', { name: 'Last step' }).dispatchEvent('click');
      return measure(page, selector);
    });
  }
  return inFrames(raw);
}

export async function seekFrames(site: Site): Promise<Figure> {
  const raw: Parameters<typeof inFrames>[0] = {};
  for (const [topic, script] of Object.entries(longScripts(20_000))) {
    raw[topic] = await site.withPage(async (page) => {
      await page.goto(linkTo(script));
      await page.locator('input[aria-label=Step][max^="200"]').waitFor();
      // The editor loads after the result, and its type checker is busy for a moment.
      await page.locator('.monaco-editor .view-lines').waitFor();
      await page.waitForTimeout(4000);
      return measure(page, 'input[aria-label=Step]');
    });
  }
  return inFrames(raw);
}
