import { showValue } from './describe-violation.js';
import { InputError } from '../errors.js';

/** Throws unless a stored file has a version of its format that this release reads. The newest comes last. */
export function checkFormatVersion(path: string, found: unknown, ...known: (number | string)[]): void {
  if (known.some((version) => String(found) === String(version))) return;
  const reads = `this release reads only ${known.map((version) => showValue(version)).join(' and ')}`;
  if (Number(found) > Number(known.at(-1)))
    throw new InputError(
      `${path} is from a newer Plantwright: its format is version ${showValue(found)}, and ${reads}. Upgrade to open it.`,
    );
  const stated =
    found === undefined ? 'states no format version' : `has the format version ${showValue(found)}`;
  throw new InputError(`${path} ${stated}, and ${reads}. It is damaged, or another kind of file.`);
}
