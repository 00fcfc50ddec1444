import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { RedisExecutor } from 'plantwright/core';
import { faultyStudy } from './support/faulty-study.js';
import { tempFolder } from './support/harness.js';
import { freePort, PASSWORD, startRedis, startWorker, withRedis } from './support/redis.js';
import { until } from './support/sweep-study.js';

const WHOLE = [10, 20, 30, 40, 50, 60, 70, 80];

function taskOf(files = {}) {
  const folder = tempFolder({ 'task.js': 'export const start = () => ({ run: (x) => 2 * x });', ...files });
  const module = pathToFileURL(join(folder, 'task.js')).href;
  return {
    module,
    export: 'start',
    context: null,
    files: Object.keys(files).map((name) => join(folder, name)),
  };
}

withRedis('with one worker, which must outlive every fault', () => {
  let redis, worker;
  beforeAll(async () => {
    redis = await startRedis(await freePort());
    worker = await startWorker(redis.url);
  });
  const flags = (...more) => ['--redis', redis.url, ...more];

  test('cases that crash their process, quit or hang fail by number, and the JSON import arrives', async () => {
    const study = faultyStudy({
      2: 'process.kill(process.pid, "SIGKILL");',
      3: 'process.exit(0);',
      4: 'block();',
    });
    const env = { ...process.env, PLANTWRIGHT_REDIS_URL: redis.url };
    const { status, output } = await study.run(['--redis', '--case-timeout', '3', '--attempts', '2'], {
      env,
    });
    expect(output).toContain(
      'Case 2 failed. It was given up after 2 attempts: its process was ended by SIGKILL',
    );
    expect(output).toContain(
      'Case 3 failed. It was given up after 2 attempts: its process exited with code 0',
    );
    expect(output).toContain('Case 4 failed. It was given up: it ran for longer than the limit of 3 s');
    expect([status, study.flows()]).toEqual([0, [10, null, null, null, 50, 60, 70, 80]]);
    study.mend();
    await study.run(flags('--resume'));
    expect(study.flows()).toEqual(WHOLE);
  });

  test('a TypeError stops the run, and is not tried again', async () => {
    const study = faultyStudy({ 3: 'this.missing.value = 1;' });
    expect(await study.run(flags())).toEqual({
      status: 1,
      output: expect.stringContaining('Cannot set properties of undefined'),
    });
    expect([study.flows(), study.triesOf(3).length]).toEqual([[10, 20], 1]);
  });

  test("a killed run's endless case does not block the next run", async () => {
    const endless = faultyStudy({ 1: 'block();' });
    const first = endless.start(flags('--case-timeout', 'none'));
    await until(() => endless.triesOf(1).length > 0);
    first.child.kill('SIGKILL');
    const next = faultyStudy({});
    await next.run(flags());
    expect(next.flows()).toEqual(WHOLE);
  });

  test('a paused Redis is reported; one run gives up, and a more patient one goes on', async () => {
    const notices = [];
    const open = (patience) =>
      new RedisExecutor({ url: redis.url, patience, onNotice: (text) => notices.push(text) }).open(taskOf());
    const sessions = [await open(6), await open(120)];
    redis.child.kill('SIGSTOP');
    const [hasty, patient] = sessions.map((session) => session.run([21])[Symbol.asyncIterator]().next());
    try {
      await expect(hasty).rejects.toThrow(/^Redis at 127.0.0.1:\d+ failed: it has not answered for 6 s/);
      expect(notices.join()).toMatch('does not answer. Waiting up to 120 s');
      await until(() => worker.output.includes('does not answer'));
      redis.child.kill('SIGCONT');
      expect((await patient).value).toEqual({ ok: true, value: 42 });
    } finally {
      redis.child.kill('SIGCONT');
      await Promise.all(sessions.map((session) => session.close()));
    }
    expect(worker.output).not.toContain(PASSWORD);
  });

  test('a case whose worker dies uses up its attempts, and the next worker does not run it', async () => {
    const study = faultyStudy({ 1: 'block();' }, 2);
    const run = study.start(flags('--attempts', '1'));
    await until(() => study.triesOf(1).length > 0);
    worker.child.kill('SIGKILL');
    // Its output closes only when the process of the endless case has ended too.
    await Promise.all([worker.exited, startWorker(redis.url)]);
    await run.exited;
    expect(run.output).toContain('Case 1 failed. It was given up: its worker died.');
    expect(study.triesOf(1)).toHaveLength(1);
  });
});

withRedis('a full Redis', () => {
  test.each(['noeviction', 'allkeys-lru'])('under %s is a clear error', async (policy) => {
    const redis = await startRedis(await freePort(), '--maxmemory', '3mb', '--maxmemory-policy', policy);
    const task = taskOf({ 'a.csv': 'a'.repeat(4e6), 'b.csv': 'b'.repeat(4e6) });
    await expect(new RedisExecutor({ url: redis.url }).open(task)).rejects.toThrow(
      /^Redis at 127.0.0.1:\d+ is full\. It must hold the study and its data files: raise its maxmemory/,
    );
  });
});
