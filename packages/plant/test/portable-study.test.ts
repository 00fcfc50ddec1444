import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { taskHost } from '../../core/src/executors/start-task.js';
import { importTask } from '../../node/src/modules/user-module.js';
import { tempFolder } from '../../../test/support/harness.js';
import { pathMover } from '../src/drivers/portable-study.js';

test("a worker finds a Windows study's files among its copies", async () => {
  const root = tempFolder({
    'C/My data/task.js': 'export const drive = "C";',
    'server/share/task.js': 'export const drive = "share";',
  });
  const host = taskHost(root);
  const move = pathMover(['C:\\My data\\load.csv', '\\\\server\\share\\price.csv'], host);
  expect(['C:\\My data\\load.csv', 'c:/My data', '\\\\server\\share\\price.csv'].map(move)).toEqual(
    ['C/My data/load.csv', 'C/My data', 'server/share/price.csv'].map((path) => join(root, path)),
  );
  const others = ['D:\\My data\\load.csv', 'load.csv', 'C: a name', 7];
  expect(others.map(move)).toEqual(others);
  expect((await importTask('file:///C:/My%20data/task.js', host)).drive).toBe('C');
  expect((await importTask('file://server/share/task.js', host)).drive).toBe('share');
});
