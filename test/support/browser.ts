import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { findChromium } from '../../bench/chromium.js';

const executablePath = findChromium();
if (!executablePath) process.stderr.write('Chromium is not on PATH, so the browser tests are skipped.\n');

export const browserTest = executablePath ? test : test.skip;

let browser;
afterAll(() => browser?.close());

/** Opens a file for `use`, then checks that the page asked for nothing else and reported no fault. */
export async function withPage(file, use) {
  browser ??= await createRequire(import.meta.url)('playwright-core').chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, offline: true });
  const url = pathToFileURL(file).href;
  const faults = [];
  page.on(
    'request',
    (request) =>
      request.url() !== url && !request.url().startsWith('blob:') && faults.push(`request: ${request.url()}`),
  );
  page.on('console', (message) => faults.push(`console: ${message.text()}`));
  page.on('pageerror', (error) => faults.push(`error: ${error.message}`));
  await page.goto(url);
  await use(page);
  expect(await page.locator('img, iframe, script').count()).toBe(2);
  expect(faults).toEqual([]);
  await page.close();
}

export const HOSTILE = `</script><img src=x onerror="alert('&amp;')"><!--`;
