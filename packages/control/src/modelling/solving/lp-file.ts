import type { SparseProgram } from '../sparse-program.js';

/** Names in the characters that the LP format allows, kept distinct. */
function fileNames(names: readonly string[]): string[] {
  const used = new Set<string>();
  return names.map((name, index) => {
    const plain = name.replace(/\[(\d+)\]$/, '($1)').replace(/[^\w.()]/g, '_');
    // A reader takes a leading digit or point, 'e1', 'inf' or 'nan' for a number, and a bare word for a keyword.
    const safe = /^([\d.(]|e\d|inf|nan|[a-z]+$)/i.test(plain) ? `_${plain}` : plain;
    const distinct = used.has(safe) ? `${safe}#${index}` : safe;
    used.add(distinct);
    return distinct;
  });
}

function signed(value: number): string {
  return `${value < 0 ? '-' : '+'}${Number.isFinite(value) ? Math.abs(value) : 'inf'}`;
}

/** The program, with its first objective, in the CPLEX LP format that most solvers read. */
export function lpFileText(program: SparseProgram): string {
  const { rowStarts, entryColumns, entries, columnLower, columnUpper, integrality } = program;
  const columns = fileNames(program.columnNames());
  const [{ costs, sign }] = program.objectives;
  const lines = [sign < 0 ? 'Maximize' : 'Minimize', ' objective:'];
  columns.forEach((name, i) => lines.push(`  ${signed(sign * costs.values[i])} ${name}`));
  if (costs.values[columns.length] !== 0) lines.push(`  ${signed(sign * costs.values[columns.length])}`);
  lines.push('Subject To');
  fileNames(program.rowNames()).forEach((name, row) => {
    const sense = program.declarations.rows.senses[row];
    lines.push(` ${name}:`);
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      lines.push(`  ${signed(entries.values[entry])} ${columns[entryColumns[entry]]}`);
    }
    if (rowStarts[row] === rowStarts[row + 1]) lines.push(`  0 ${columns[0]}`);
    lines.push(`  ${sense} ${signed((sense === '<=' ? program.rowUpper : program.rowLower).values[row])}`);
  });
  lines.push('Bounds');
  columns.forEach((name, i) => {
    lines.push(` ${signed(columnLower.values[i])} <= ${name} <= ${signed(columnUpper.values[i])}`);
  });
  const integers = columns.filter((_, i) => integrality?.[i] === 1).map((name) => ` ${name}`);
  return [...lines, ...(integers.length > 0 ? ['Generals', ...integers] : []), 'End', ''].join('\n');
}
