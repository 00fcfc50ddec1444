// Every request goes to a server on loopback that these tests start.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, jest, test } from '@jest/globals';
import { ROOT, tempFolder } from '../../../../test/support/harness.js';
import { download } from '../../../data/src/weather/download/download.js';
import { firstLines, openMeteo, SITE, SOLAR } from './fixtures.js';

const KEY = 'made-up-key';
let baseUrl, replies, requests;
const server = createServer((request, response) => {
  requests.push(Object.assign(new URL(request.url, baseUrl), { at: performance.now() }));
  (replies.length > 1 ? replies.shift() : replies[0])(response, request);
});
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  baseUrl = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close());
const notice = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
beforeEach(() => {
  notice.mockClear();
  requests = [];
  Object.assign(process.env, { NLR_API_KEY: KEY, NLR_API_EMAIL: 'me@plant.example', NREL_API_KEY: '' });
});

const reply = (status, body, headers) => (response) =>
  response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
const wholeYear = reply(200, readFileSync(SOLAR, 'utf8'));
const dataset = { kind: 'solar', label: 'goes_aggregated_v4', intervals: [60], endpoint: 'nsrdb/goes.csv' };

async function attempt(answers, year = 2012, source = dataset) {
  replies = answers;
  const [folder, waits] = [tempFolder(), []];
  const request = { dataset: source, ...SITE, year, interval: 60, utc: false };
  const error = await download({ request, folder, baseUrl }, async (seconds) => waits.push(seconds)).catch(
    (thrown) => thrown,
  );
  return { error, waits, kept: readdirSync(folder) };
}

test('tries again after a server error, a short rate limit and a broken reply', async () => {
  const broken = (response) =>
    response.writeHead(200, { 'content-length': 999 }).write('Source', () => response.destroy());
  const result = await attempt([reply(503, ''), reply(429, '', { 'retry-after': 7 }), broken, wholeYear]);
  expect(result).toEqual({ error: undefined, waits: [1, 7, 2, 1], kept: [basename(SOLAR)] });
  expect(Object.fromEntries(requests[0].searchParams)).toMatchObject({
    wkt: 'POINT(-101.945027 35.2018863)',
    names: '2012',
    utc: 'true',
    api_key: KEY,
  });
});

test.each([
  [
    'a bad key',
    reply(403, { error: { code: 'API_KEY_INVALID', message: `${KEY} is invalid` } }),
    1,
    'HTTP 403): *** is invalid',
  ],
  [
    'a bad request',
    reply(400, { inputs: { api_key: KEY }, errors: ['No data here'] }),
    1,
    'HTTP 400): No data here',
  ],
  [
    'a used-up quota',
    reply(429, { error: true, reason: 'Daily API request limit exceeded' }),
    1,
    'rate limit: Daily API request limit exceeded Run again tomorrow.',
  ],
  [
    'an hourly quota',
    reply(429, { reason: 'Hourly API request limit exceeded.' }),
    1,
    'Run again in an hour',
  ],
  ['a limit that never lifts', reply(429, ''), 4, 'Run again later'],
  ['a long block', reply(429, '', { 'retry-after': 3600 }), 1, 'rate limit'],
  ['an outage', (response, request) => reply(500, request.url)(response), 4, 'api_key=***&email=***'],
  ['an error sent as a success', reply(200, { errors: ['Busy'] }), 1, 'nothing was kept: Busy'],
  ['part of a year', reply(200, firstLines(SOLAR, 99)), 1, 'nothing was kept'],
  ['a cut last line', reply(200, readFileSync(SOLAR, 'utf8').slice(0, -2)), 1, 'last line is cut short'],
])('keeps nothing and hides the key after %s', async (_, answer, tries, message) => {
  const { error, kept } = await attempt([answer]);
  expect(error.message).toMatch(message);
  expect(error.message).not.toMatch(KEY);
  expect([kept, requests.length]).toEqual([[], tries]);
});

test('refuses another year, and asks nothing without a key', async () => {
  expect((await attempt([wholeYear], 2013)).error.message).toMatch('it is not for 2013');
  process.env.NLR_API_KEY = '';
  expect((await attempt([wholeYear])).error.message).toMatch('needs NLR_API_KEY');
  expect(requests).toHaveLength(1);
});

const meteo = (kind) => ({ kind, label: 'openmeteo_archive', intervals: [60] });
const windOf2023 = reply(200, openMeteo({ start: '2022-12-31T00:00', rows: 8808, cells: () => 7 }));

test("waits out Open-Meteo's limit for a minute, which has no Retry-After", async () => {
  const minutely = reply(429, {
    reason: 'Minutely API request limit exceeded. Please try again in one minute.',
  });
  const { error, waits } = await attempt([minutely, windOf2023], 2023, meteo('wind'));
  // Six variables over 368 days count as 0.6 × 368 / 14 = 15.8 calls, at ten calls a second.
  expect([error, waits]).toEqual([undefined, [60, expect.closeTo(1.58, 2)]]);
  expect(notice.mock.calls).toEqual([[expect.stringContaining('limit for this minute')]]);
});

test('asks for 1940 from its first day, and for no earlier year', async () => {
  const archive = (response) =>
    (requests.at(-1).searchParams.get('start_date') < '1940-01-01'
      ? reply(400, { reason: "Parameter 'start_date' is out of allowed range" })
      : reply(
          200,
          openMeteo({
            start: '1940-01-01T00:00',
            rows: 8808,
            header: 'shortwave_radiation_instant (W/m²)',
            cells: (row) => (row < 7 ? 'NaN' : 0),
          }),
        ))(response);
  expect(await attempt([archive], 1940, meteo('solar'))).toMatchObject({
    error: undefined,
    kept: [expect.stringContaining('_1940_')],
  });
  expect((await attempt([archive], 1939, meteo('solar'))).error.message).toMatch('begins in 1940');
  expect(requests).toHaveLength(1);
});

/** A function that runs a study of one site's wind through the command line, and gives its exit code and errors. */
function windStudy(driverConfig = {}) {
  const wind = {
    resource_model: 'OpenMeteoHistoricalWindResource',
    resource_parameters: { resource_year: 2023, use_fixed_resource_location: false },
  };
  const folder = tempFolder({
    // Should the mirror's address ever be dropped on the way, the test must still not leave this machine.
    'only-loopback.cjs': `const real = fetch;
      globalThis.fetch = (url, options) => (url.startsWith('${baseUrl}/') ? real(url, options) : process.exit(9));`,
    'study.yaml': {
      technology_config: { technologies: {} },
      plant_config: { sites: { site: { ...SITE, resources: { wind } } } },
      driver_config: driverConfig,
    },
  });
  const command = [join(ROOT, 'bin/plantwright.js'), 'run', 'study.yaml', '--no-report'];
  const env = {
    ...process.env,
    PLANTWRIGHT_WEATHER_URL: baseUrl,
    NODE_OPTIONS: '--require ./only-loopback.cjs',
  };
  const run = (...flags) =>
    new Promise((resolve) =>
      execFile(process.execPath, [...command, ...flags], { cwd: folder, env }, (error, _, stderr) =>
        resolve(`${error?.code ?? 0} ${stderr}`),
      ),
    );
  return { folder, run };
}

test('the command line downloads only with --download, also for a moved site, and only once', async () => {
  replies = [windOf2023];
  const { folder, run } = windStudy();
  const moved = ['--set', 'site.latitude=35.3'];
  expect(await run(...moved)).toMatch(/^2 .*pass --download/s);
  expect([requests, existsSync(join(folder, 'out/weather'))]).toEqual([[], false]);
  expect(await run(...moved, '--download')).toMatch(/^0 /);
  expect(await run(...moved)).toMatch(/^0 /);
  expect(requests.map(({ pathname, searchParams }) => `${pathname} ${searchParams.get('latitude')}`)).toEqual(
    ['/v1/archive 35.2018863', '/v1/archive 35.3'],
  );
});

test("a sweep's threads share one pace, stop at the day's limit, and resume", async () => {
  const daily = reply(429, { reason: 'Daily API request limit exceeded. Please try again tomorrow.' });
  replies = [windOf2023, windOf2023, daily];
  const { folder, run } = windStudy({
    driver: { design_of_experiments: { flag: true, generator: 'fullfact' } },
    design_variables: { site: { latitude: { flag: true, values: [35.21, 35.22] } } },
  });
  const flags = ['--download', '--workers', '2'];
  expect(await run(...flags)).toMatch(/^1 .*Open-Meteo has reached its rate limit.*Run again tomorrow/s);
  expect(Math.min(...requests.slice(1).map(({ at }, i) => at - requests[i].at))).toBeGreaterThan(1500);
  replies = [windOf2023];
  expect(await run(...flags, '--resume')).toMatch(/^0 /);
  expect(readFileSync(join(folder, 'out/cases.csv'), 'utf8')).toMatch(
    /\n1,35.21,.*true,\n2,35.22,.*true,\n$/,
  );
  expect(requests).toHaveLength(4);
});
