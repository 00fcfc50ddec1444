import { flowUnitsOf, isPort, meanOf, readDeclared, scaled, type Series } from '#converters/assets';
import type { PortInfo } from '#core';
import type { Ledger, Run } from './ledger.js';
import { reach } from './wiring.js';

/** How a load fared, in mean flows. */
export interface LoadBalance {
  readonly technology: string;
  readonly commodity: string;
  readonly demand: number;
  /** The same in each step. */
  readonly asked: Series;
  /** What is left after all that cover it. */
  readonly unmet: number;
  /** The share of the demand that may go unmet. */
  readonly allowed: number;
  /** Its own technology, and those that cover what it leaves. */
  readonly chain: readonly string[];
  /** Whether what it serves goes on to a converter or a sale, which then simply gets less. */
  readonly isSetPoint: boolean;
  /** One whose units its flows have. */
  readonly port: PortInfo;
}

/** The loads of a plant. One that only covers what another leaves unmet is part of that one. */
export function loadsOf({ network, wiring }: Ledger, run: Run): LoadBalance[] {
  const { meter } = run;
  return [...network.ofKind('load'), ...network.ofKind('supply')].flatMap(({ technology, asset }) => {
    const asked = asset.kind === 'load' ? asset.demand : asset.request;
    const source = isPort(asked) ? wiring.sourceOf(asked) : undefined;
    const port = asset.unmet;
    // A grid is a load only while the study itself tells it what to buy.
    if (asked === undefined || !port || (source && (asset.kind === 'supply' || network.isShortfall(source))))
      return [];
    const units = flowUnitsOf(asset) ?? 'unitless';
    const rates = scaled(readDeclared(asked, units), meter.scaleOf(units));
    const demand = meanOf(rates);
    if (!(demand > 0 && demand < Infinity)) return [];
    const shortfalls = reach([port], (one) =>
      network
        .takersOf(one)
        .flatMap(({ part, rest }) => (part.asset.kind === 'junction' ? part.asset.outlets : (rest ?? []))),
    );
    const covering = [...shortfalls].flatMap((one) =>
      network.takersOf(one).map(({ part }) => part.technology),
    );
    const served = asset.kind === 'load' ? asset.served : asset.bought;
    return {
      technology,
      commodity: asset.bus,
      demand,
      asked: rates,
      unmet: run.untaken(port),
      allowed: asset.kind === 'load' ? meanOf(readDeclared(asset.maxUnmet ?? 0, 'unitless')) : 0,
      chain: [technology, ...covering],
      isSetPoint: served !== undefined && network.usersOf(served).length > 0,
      port,
    };
  });
}
