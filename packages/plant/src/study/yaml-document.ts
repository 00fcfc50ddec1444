// Power curves and hourly profiles are long lists of numbers, on which the YAML parser spends most of a
// study's loading. The inside of such a list is hidden from it as a comment, and put back afterwards.
import { isMap, isScalar, isSeq, parseDocument, Scalar, type Document } from 'yaml';

const OPTIONS = { uniqueKeys: false, prettyErrors: false };
const NUMBER_ITEM = /^( *- )-?(?:0|[1-9]\d{0,14})(?:\.\d*)?(?:[eE][-+]?\d+)?$/;
const LEAST_HIDDEN = 8;

/** The hidden items, by the offset of the number that they follow. */
type Hidden = Map<number, Scalar[]>;

function numberAt(offset: number, text: string): Scalar {
  const scalar = new Scalar(Number(text));
  scalar.range = [offset, offset + text.length, offset + text.length];
  return scalar;
}

/** A run keeps its first item, which proves it a list, and its last, which may go on below. Offsets stay. */
function hideNumbers(text: string, hidden: Hidden): string {
  const lines = text.split('\n');
  const kept: string[] = [];
  for (let first = 0, end = 0, offset = 0; first < lines.length; first = end) {
    const dash = NUMBER_ITEM.exec(lines[first])?.[1];
    end = first + 1;
    while (dash && end < lines.length && NUMBER_ITEM.exec(lines[end])?.[1] === dash) end++;
    const starts = lines.slice(first, end).map((line) => (offset += line.length + 1) - line.length - 1);
    if (!dash || end - first < LEAST_HIDDEN + 2) {
      kept.push(...lines.slice(first, end));
      continue;
    }
    const inner = lines.slice(first + 1, end - 1);
    const items = inner.map((line, i) => numberAt(starts[i + 1] + dash.length, line.slice(dash.length)));
    hidden.set(starts[0] + dash.length, items);
    kept.push(lines[first], '#'.padEnd(starts[starts.length - 1] - starts[1] - 1), lines[end - 1]);
  }
  return kept.join('\n');
}

/** Returns whether every run was in a list. One may be part of a long text. */
function restoreNumbers(document: Document, hidden: Hidden): boolean {
  let restored = 0;
  const open: unknown[] = [document.contents];
  while (open.length > 0) {
    const node = open.pop();
    if (isMap(node)) for (const { value } of node.items) open.push(value);
    if (!isSeq(node)) continue;
    for (const item of node.items) open.push(item);
    node.items = node.items.flatMap((item) => {
      const following = isScalar(item) && hidden.get(item.range?.[0] ?? -1);
      if (following) restored++;
      return following ? [item, ...following] : [item];
    });
  }
  return restored === hidden.size;
}

/** What `parseDocument` gives, sooner. */
export function yamlDocument(text: string): Document {
  const hidden: Hidden = new Map();
  // A directive can choose other rules for numbers.
  const document = parseDocument(/^%/m.test(text) ? text : hideNumbers(text, hidden), OPTIONS);
  if (hidden.size === 0 || (document.errors.length === 0 && restoreNumbers(document, hidden)))
    return document;
  return parseDocument(text, OPTIONS);
}
