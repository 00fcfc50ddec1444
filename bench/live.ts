// How long a live page takes from a key press on a slider until the result is painted, in Chromium.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { findChromium } from './chromium.js';
import { measureCli, scratchFolder } from './measure.js';
import { median } from './median.js';
import { settle } from './settle.js';

const STEPS = 10;

/** An example, its target in ms, and the labels of a size and of a cost. */
const PAGES = [
  [
    'wind-hydrogen',
    200,
    /^Electrolyzer number of clusters/,
    /^Wind number of turbines/,
    /^Electrolyzer capital cost/,
  ],
  ['commercial-building', 1000, /^Roof size/, /^Battery capital cost/],
  ['village', 1000, /^Solar size/, /^Battery capital cost/],
  ['steady-hydrogen', 1000, /^Wind size/, /^Electrolyzer size/, /^Electrolyzer capital cost/],
] as const;

/** Times are in ms, on the wall clock. */
export interface SliderTimes {
  readonly example: string;
  readonly slider: string;
  readonly target: number;
  /** Until the figures and the charts in view are painted: the median step, and the slowest. */
  readonly inView: number;
  readonly slowest: number;
  /** The median step, until the charts out of view are drawn too. */
  readonly whole: number;
}

/**
 * Runs in the page. It resolves to the two times of the next key press. A task that is queued in an animation frame
 * runs after that frame is painted.
 */
const WATCH = `void (window.times = new Promise((done) => addEventListener('keydown', async ({ timeStamp }) => {
  const painted = async (busy) => {
    do await new Promise(requestAnimationFrame); while (document.querySelector(busy));
    await new Promise((next) => setTimeout(next));
    return performance.now() - timeStamp;
  };
  done(await Promise.all(['#results[aria-busy=true]', '[aria-busy=true]'].map(painted)));
}, { once: true })))`;

/** Opens the page anew, and steps one slider up to values that the page has not seen. The first step counts too. */
async function timeSlider(
  browser: Browser,
  file: string,
  label: RegExp,
): Promise<Omit<SliderTimes, 'example' | 'target'>> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, offline: true });
  await page.goto(pathToFileURL(file).href);
  await page.locator('#panel[data-ready]').waitFor({ state: 'attached' });
  await page.evaluate(`document.querySelectorAll('#panel details').forEach((fold) => (fold.open = true))`);
  const slider = page.getByRole('slider', { name: label }).first();
  await slider.focus();
  const steps: number[][] = [];
  for (let step = 0; step < STEPS; step++) {
    const before = await page.textContent('#report');
    settle();
    await page.evaluate(WATCH);
    await page.keyboard.press('ArrowRight');
    steps.push(await page.evaluate<number[]>('window.times'));
    if ((await page.textContent('#report')) === before)
      throw new Error(`${label} changed nothing in ${file}.`);
  }
  const name = (await slider.getAttribute('aria-label'))!.replace(/ slider$/, '');
  await page.close();
  const [inView, whole] = [0, 1].map((part) => steps.map((times) => times[part]));
  return { slider: name, inView: median(inView), slowest: Math.max(...inView), whole: median(whole) };
}

/** Nothing without Chromium. */
export async function measureLivePages(): Promise<SliderTimes[] | undefined> {
  const executablePath = findChromium();
  if (!executablePath) return void console.log('Skipped live: it needs Chromium on the PATH.');
  const browser = await (await import('playwright-core')).chromium.launch({ executablePath });
  try {
    const rows: SliderTimes[] = [];
    for (const [example, target, ...labels] of PAGES) {
      const out = scratchFolder();
      measureCli(['live', `examples/${example}/study.yaml`, '--out', out]);
      for (const label of labels)
        rows.push({ example, target, ...(await timeSlider(browser, join(out, 'live.html'), label)) });
    }
    return rows;
  } finally {
    await browser.close();
  }
}
