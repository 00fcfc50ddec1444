import { changesBetween, type StudyDigest } from './study-digest.js';

const TOLERANCE = 1e-9;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const LEAST_SHARE = 0.02;

export interface Verdict {
  /** `redo` means: keep the earlier results in a file of their own, and compute everything again. */
  readonly action: 'keep' | 'redo' | 'refuse';
  /** A clause for the user, or for a refusal, the list of what changed. It is empty when there is nothing to say. */
  readonly reason: string;
}

/**
 * Decides what a resumed run does with the results that an earlier run left.
 *
 * Within one build the digest settles it. Another build may compute other numbers from the same study, and
 * may digest the same study differently, as when it fills in one more default. So a sample is computed again:
 *
 * | The study's digest | The sample agrees | It differs | It cannot be compared |
 * | ------------------ | ----------------- | ---------- | --------------------- |
 * | is the same        | keep              | redo       | redo                  |
 * | differs            | redo              | refuse     | redo                  |
 *
 * An input file with other content is refused at once.
 * @param sampleAgrees Computes some of the earlier results again. Nothing means that they cannot be compared.
 */
export async function judgeEarlierWork(
  then: StudyDigest,
  now: StudyDigest,
  sampleAgrees: () => Promise<boolean | undefined>,
): Promise<Verdict> {
  const changes = changesBetween(then, now).slice(0, 5).join(', ');
  const refusal: Verdict = { action: 'refuse', reason: changes };
  if (then.build === now.build) return changes ? refusal : { action: 'keep', reason: '' };
  if (
    Object.entries(then.files).some(
      ([name, digest]) => Object.hasOwn(now.files, name) && now.files[name] !== digest,
    )
  )
    return refusal;
  const agrees = await sampleAgrees();
  const start = `Plantwright ${then.build} began it, and this is ${now.build}`;
  if (agrees === undefined)
    return { action: 'redo', reason: `${start}, which records other cases or columns` };
  if (changes)
    return agrees
      ? { action: 'redo', reason: `${start}, which cannot confirm that the study is the same (${changes})` }
      : refusal;
  return agrees
    ? { action: 'keep', reason: `${start}. A sample of its results was computed again, and agrees` }
    : { action: 'redo', reason: `${start}, which computes other numbers` };
}

/**
 * Whether an earlier result is in the sample: all of the first few, then ever fewer, down to one in fifty.
 * Multiples of the golden ratio pick them, since any fixed stride would see one level of a factorial design.
 * @param index Counted from 0.
 */
export function isSampled(index: number, first: number): boolean {
  return (index * GOLDEN_RATIO) % 1 < Math.max(LEAST_SHARE, first / (index + 1));
}

/**
 * Whether two lists of results agree to nine digits. NaN agrees with NaN.
 * @param noise A difference that is too small to count, whatever the size of the numbers.
 */
export function resultsAgree(then: readonly number[], now: readonly number[], noise = 0): boolean {
  const agree = (a: number, b: number): boolean =>
    Object.is(a, b) || Math.abs(a - b) <= noise + TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
  return then.length === now.length && then.every((value, i) => agree(value, now[i]));
}
