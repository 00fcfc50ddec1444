import { host } from './current-host.js';
import type { Memo } from './host.js';

/** Tasks may overlap and find each other's memo. That is harmless, since only pure work is kept. */
const lent: Memo[] = [];

/** The result of slow, pure work, from a memo if the host or the present task has one. See `Memo.recall`. */
export function recalled<Result>(name: string, inputs: unknown, work: () => Result): Result {
  const memo = host().memo ?? lent.at(-1);
  return memo ? memo.recall(name, inputs, work) : work();
}

/** Lets `recalled` use a memo until a task ends. */
export async function withMemo<Result>(memo: Memo, task: () => Result | Promise<Result>): Promise<Result> {
  lent.push(memo);
  try {
    return await task();
  } finally {
    lent.splice(lent.lastIndexOf(memo), 1);
  }
}
