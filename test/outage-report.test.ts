import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { browserTest, HOSTILE, withPage } from './support/browser.js';
import { ROOT, runCli, tempFolder } from './support/harness.js';
import { OLD_REPORT } from './support/stored-files.js';

/** Runs a week of the example with its wind and gas out too, and with a hostile name for its battery. */
function runOutages(...flags) {
  const example = join(ROOT, 'examples/outage-study');
  const tables = ['inputs', 'snapshot'].flatMap((folder) =>
    readdirSync(join(example, folder)).map((name) => [
      `${folder}/${name}`,
      readFileSync(join(example, folder, name), 'utf8').replaceAll(
        'Battery',
        `"${HOSTILE.replaceAll('"', '""')}"`,
      ),
    ]),
  );
  const outaged_assets = { imports: 'all', wind: 'all', balancing_units: 'all' };
  const folder = tempFolder({
    ...Object.fromEntries(tables),
    'out/report.html': OLD_REPORT,
    'study.yaml': {
      snapshot_dir: 'snapshot',
      inputs_dir: 'inputs',
      n_hours: 168,
      formulation_overrides: { Imports: 'Other' },
      outage_spec: { duration_hours: 24, recovery_hours: 6, outaged_assets },
    },
  });
  const out = join(folder, 'out');
  const { status, stderr } = runCli(['resiliency', join(folder, 'study.yaml'), '--out', out, ...flags]);
  expect([status, stderr]).toEqual([0, expect.stringContaining('Results are in')]);
  return { folder, out, stderr };
}

browserTest(
  "an outage study's report has its metrics, plots, warnings and hashes, with names as text",
  async () => {
    const { folder, out, stderr } = runOutages();
    const metrics = JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')).aggregate_metrics;
    expect(metrics.LOLP).toBeGreaterThan(0);
    await withPage(join(out, 'report.html'), async (page) => {
      const shown = await page.locator('.figures b').allTextContents();
      const expected = [100 * metrics.LOLP, metrics.LOLE, metrics.mean_EUE, metrics.max_EUE];
      expect(shown.map(parseFloat)).toEqual(expected.map((value) => Number(value.toPrecision(4))));
      expect(await page.textContent('.summary')).toBe('A 24-hour outage of imports, wind, balancing units.');
      expect(stderr).toContain(`warning: ${await page.textContent('.warnings li')}\n`);
      expect(await page.locator('figure > svg').count()).toBe(4);
      expect(await page.locator('figure > svg', { hasText: 'Time of day' }).textContent()).toContain(
        '1 Jan2 Jan',
      );
      for (const heading of ['Worst outage', 'System'])
        expect(await page.locator(`section:has(h2:text-is("${heading}"))`).textContent()).toContain(HOSTILE);
      const load = readFileSync(join(folder, 'inputs/Load_hourly_2030.csv'));
      expect(await page.textContent('main')).toContain(createHash('sha256').update(load).digest('hex'));
    });
  },
);

test("--no-report leaves none of an outage study, not even an earlier run's", () => {
  expect(existsSync(join(runOutages('--no-report').out, 'report.html'))).toBe(false);
});
