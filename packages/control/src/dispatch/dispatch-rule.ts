import { TechnologyModel, type ModelKind } from '#converters';
import type { ConfigSchema } from '#core';
import type { DispatchLinks, Participant } from './participant.js';

/**
 * A technology's `dispatch_rule_set`. Subclass it to give your own technology a block in optimized dispatch.
 *
 * @example
 * ```ts
 * import { Block, DispatchRule, type DispatchLinks, type Participant } from 'plantwright/control';
 *
 * // A pump that dispatch may run at any rate up to its rating.
 * class PumpRule extends DispatchRule {
 *   join({ read, schedule, rateUnits, commodity }: DispatchLinks): Participant {
 *     const [rating, power] = [read('rating', rateUnits), schedule('electricity_in')];
 *     return {
 *       addBlock({ model, follow }) {
 *         const block = new Block(model, 'pump');
 *         const load = block.addVariable('load', { upper: follow(rating.value) });
 *         return { port: block.addPort(commodity, (t) => load.at(t).times(-1)), schedules: [[power, load]] };
 *       },
 *     };
 *   }
 * }
 * ```
 */
export abstract class DispatchRule<S extends ConfigSchema = ConfigSchema> extends TechnologyModel<S> {
  static override readonly kinds: readonly ModelKind[] = ['dispatch_rule'];

  /** Called once, by the controller that `tech_to_dispatch_connections` gives the technology. */
  abstract join(links: DispatchLinks): Participant;

  compute(): void {}
}
