import { meanOf, readDeclared } from '#converters/assets';
import { formatPercent, MATERIAL, type Check } from '#core';
import type { Ledger, Run } from '../ledger/ledger.js';
import { loadsOf } from '../ledger/loads.js';

function mostUnmet(allowed: number): number {
  return Math.max(MATERIAL, allowed * (1 + 1e-4));
}

function remedy(allowed: number): string {
  const limit = allowed > 0 ? `, and max_unmet allows ${formatPercent(allowed)}` : '';
  return `${limit}. Add supply, or allow it with max_unmet.`;
}

/** Whether a search or a sweep has a limit on what a load, or anything that covers it, leaves unmet. */
function isConstrained(ledger: Ledger, constraints: readonly string[], chain: readonly string[]): boolean {
  return constraints.some((name) => {
    if (!ledger.problem.has(name)) return false;
    const { port } = ledger.problem.access(name).source;
    return (
      /unmet|missed/.test(port.name) && port.direction === 'output' && chain.includes(ledger.ownerOf(port)!)
    );
  });
}

/** A plant with a load inside it, such as a hybrid plant's schedule. If something takes its output, that is only a target. */
function* missedSchedules(ledger: Ledger, constraints: readonly string[]): Iterable<Check> {
  for (const { technology, asset } of ledger.network.ofKind('source')) {
    if (!asset.schedule || ledger.network.usersOf(asset.output).length > 0) continue;
    const [missed, allowed] = [
      meanOf(readDeclared(asset.schedule.missed, 'unitless')),
      asset.schedule.maxUnmet ?? 0,
    ];
    if (missed <= mostUnmet(allowed) || isConstrained(ledger, constraints, [technology])) continue;
    yield {
      id: 'unmet-demand',
      message: `${formatPercent(missed)} of the schedule of '${technology}' is not served${remedy(allowed)}`,
      technologies: [technology],
    };
  }
}

/** A load that is left short by more than the study allows. */
export function* unmetDemand(
  ledger: Ledger,
  run: Run | undefined,
  constraints: readonly string[],
): Iterable<Check> {
  if (run) yield* missedSchedules(ledger, constraints);
  for (const load of run ? loadsOf(ledger, run) : []) {
    const { technology, commodity, demand, unmet, allowed, port } = load;
    if (unmet <= demand * mostUnmet(allowed) || load.isSetPoint) continue;
    if (isConstrained(ledger, constraints, load.chain)) continue;
    yield {
      id: 'unmet-demand',
      message:
        `${formatPercent(unmet / demand)} of the ${commodity} demand of '${technology}' is not served ` +
        `(${run!.meter.show(unmet, port)})${remedy(allowed)}`,
      technologies: [technology],
    };
  }
}
