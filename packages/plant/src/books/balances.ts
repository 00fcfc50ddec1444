// The figures of the books that a summary shows.
import { valueOfPort } from '#converters/assets';
import { mean, type PortInfo } from '#core';
import { Drawing } from './ledger/drawing.js';
import type { Ledger, Run } from './ledger/ledger.js';
import { loadsOf } from './ledger/loads.js';

/** An amount in each year, such as `kW*h/year`. */
export interface YearlyAmount {
  readonly value: number;
  readonly units: string;
}

export interface LoadService {
  readonly technology: string;
  readonly commodity: string;
  readonly demand: YearlyAmount;
  /** The share of the demand that anything serves, a grid or a generator that covers the rest included. */
  readonly served: number;
  readonly unmet: number;
}

/** What the sources of one commodity offer and nothing takes. */
export interface Curtailment {
  readonly commodity: string;
  readonly amount: YearlyAmount;
  /** Of all that those sources offer. */
  readonly share: number;
}

export interface Balances {
  readonly loads: readonly LoadService[];
  readonly curtailment: readonly Curtailment[];
  /** What each store itself gives out, by technology. */
  readonly discharged: Readonly<Record<string, YearlyAmount>>;
}

/** A source that only finance reads is sold whole, and so is not curtailed. */
function curtailmentOf({ network }: Ledger, run: Run): Curtailment[] {
  const sources = network.ofKind('source').map(({ asset }) => asset);
  const limited = sources.filter(({ output, curtailed }) => curtailed || network.usersOf(output).length > 0);
  // Where flows join, who makes the surplus depends on when each flows, which means do not show.
  const steps = network.ofKind('junction').find(({ asset }) => asset.inlets.length > 1)?.model.time.steps;
  const drawing = steps ? new Drawing(network, run.meter, { steps }) : run.drawing;
  const untaken = (output: PortInfo): number =>
    Math.max(0, run.meter.mean(output) - mean(drawing.given(output)));
  return [...new Set(limited.map(({ bus }) => bus))].flatMap((commodity) => {
    const own = limited.filter(({ bus }) => bus === commodity);
    const offered = own.reduce((sum, { output }) => sum + run.meter.mean(output), 0);
    const unused = own.reduce(
      (sum, { output, curtailed }) => sum + (curtailed ? run.meter.mean(curtailed) : untaken(output)),
      0,
    );
    const share = unused > 1e-9 * offered ? unused / offered : 0;
    return offered > 0 ? { commodity, amount: run.meter.yearly(share * offered, own[0].output), share } : [];
  });
}

export function balancesOf(ledger: Ledger, run: Run): Balances {
  const { meter } = run;
  const loads = loadsOf(ledger, run).map(({ technology, commodity, demand, unmet, port }) => {
    const share = unmet > 1e-9 * demand ? unmet / demand : 0;
    return { technology, commodity, demand: meter.yearly(demand, port), served: 1 - share, unmet: share };
  });
  const discharged = ledger.network.ofKind('store').flatMap(({ technology, asset: { output } }) => {
    if (!output) return [];
    const flow = mean((valueOfPort(output) as Readonly<Float64Array>).map((rate) => Math.max(0, rate)));
    return [[technology, meter.yearly(flow * meter.scaleOf(output.units), output)] as const];
  });
  return { loads, curtailment: curtailmentOf(ledger, run), discharged: Object.fromEntries(discharged) };
}
