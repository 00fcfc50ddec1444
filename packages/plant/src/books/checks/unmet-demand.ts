import { formatPercent, type Check } from '#core';
import { MATERIAL, type Ledger, type Run } from '../ledger/ledger.js';
import { loadsOf, type LoadBalance } from '../ledger/loads.js';

/** Whether a search or a sweep has a limit on what a load, or anything that covers it, leaves unmet. */
function isConstrained(ledger: Ledger, constraints: readonly string[], { chain }: LoadBalance): boolean {
  return constraints.some((name) => {
    if (!ledger.problem.has(name)) return false;
    const { port } = ledger.problem.access(name).source;
    return (
      /unmet|missed/.test(port.name) && port.direction === 'output' && chain.includes(ledger.ownerOf(port)!)
    );
  });
}

/** A load that is left short by more than the study allows. */
export function* unmetDemand(
  ledger: Ledger,
  run: Run | undefined,
  constraints: readonly string[],
): Iterable<Check> {
  for (const load of run ? loadsOf(ledger, run) : []) {
    const { technology, commodity, demand, unmet, allowed, port } = load;
    if (unmet <= demand * Math.max(MATERIAL, allowed * (1 + 1e-4)) || load.isSetPoint) continue;
    if (isConstrained(ledger, constraints, load)) continue;
    const limit = allowed > 0 ? `, and max_unmet allows ${formatPercent(allowed)}` : '';
    yield {
      id: 'unmet-demand',
      message:
        `${formatPercent(unmet / demand)} of the ${commodity} demand of '${technology}' is not served ` +
        `(${run!.meter.show(unmet, port)})${limit}. Add supply, or allow it with max_unmet.`,
      technologies: [technology],
    };
  }
}
