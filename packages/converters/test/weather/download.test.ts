// Every request goes to a server on loopback that these tests start.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { ROOT, tempFolder } from '../../../../test/support/harness.js';
import { download } from '../../../data/src/weather/download/download.js';
import { firstLines, openMeteo, SITE, SOLAR } from './fixtures.js';

const KEY = 'made-up-key';
let baseUrl, replies, requests;
const server = createServer((request, response) => {
  requests.push(new URL(request.url, baseUrl));
  (replies.length > 1 ? replies.shift() : replies[0])(response, request);
});
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  baseUrl = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close());
beforeEach(() => {
  requests = [];
  Object.assign(process.env, { NLR_API_KEY: KEY, NLR_API_EMAIL: 'me@plant.example', NREL_API_KEY: '' });
});

const reply = (status, body, headers) => (response) =>
  response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
const wholeYear = reply(200, readFileSync(SOLAR, 'utf8'));
const dataset = { kind: 'solar', label: 'goes_aggregated_v4', intervals: [60], endpoint: 'nsrdb/goes.csv' };

async function attempt(answers, year = 2012) {
  replies = answers;
  const [folder, waits] = [tempFolder(), []];
  const request = { dataset, ...SITE, year, interval: 60, utc: false };
  const error = await download({ request, folder, baseUrl }, async (seconds) => waits.push(seconds)).catch(
    (thrown) => thrown,
  );
  return { error, waits, kept: readdirSync(folder) };
}

test('tries again after a server error, a short rate limit and a broken reply', async () => {
  const broken = (response) =>
    response.writeHead(200, { 'content-length': 999 }).write('Source', () => response.destroy());
  const result = await attempt([reply(503, ''), reply(429, '', { 'retry-after': 7 }), broken, wholeYear]);
  expect(result).toEqual({ error: undefined, waits: [1, 7, 4, 1], kept: [basename(SOLAR)] });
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
    2,
    'rate limit: Daily API',
  ],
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

test('the command line downloads only with --download, also for a moved site, and only once', async () => {
  replies = [reply(200, openMeteo({ start: '2022-12-31T00:00', rows: 8808, cells: () => 7 }))];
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
    },
  });
  const command = [join(ROOT, 'bin/plantwright.js'), 'run', 'study.yaml', '--set', 'site.latitude=35.3'];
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

  expect(await run()).toMatch(/^2 .*pass --download/s);
  expect([requests, existsSync(join(folder, 'out/weather'))]).toEqual([[], false]);
  expect(await run('--download')).toMatch(/^0 /);
  expect(await run()).toMatch(/^0 /);
  expect(requests.map(({ pathname, searchParams }) => `${pathname} ${searchParams.get('latitude')}`)).toEqual(
    ['/v1/archive 35.2018863', '/v1/archive 35.3'],
  );
});
