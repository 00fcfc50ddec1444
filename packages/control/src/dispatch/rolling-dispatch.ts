import { EvaluationError } from '#core';
import type { DispatchProblem, Planner, WindowPlan } from './dispatch-problem.js';

/** What happened when the plans were carried out. */
export class RollingDispatch {
  /** What was left for the demand after all trade and storage. */
  readonly offered: Float64Array;
  /** The sum over the stores and participants. */
  readonly headroom: Float64Array;
  /** What each store was told. */
  readonly commands: readonly Float64Array[];

  /**
   * Plans window after window, and carries out each on the real stores before it plans the next.
   * @param from A later first step, for a run that only asks where the stores end.
   */
  constructor(
    private readonly problem: DispatchProblem,
    planner: Planner,
    from: number = 0,
  ) {
    const { windowSteps, target } = problem;
    this.offered = new Float64Array(target.length);
    this.headroom = new Float64Array(target.length);
    this.commands = problem.stores.map(() => new Float64Array(target.length));
    for (let start = from; start < target.length; start += windowSteps) {
      const plan = planner(start);
      const end = Math.min(start + windowSteps, target.length);
      for (let t = start; t < end; t++) this.carryOut(plan, t - start, t);
    }
  }

  /** A real store may give or take less than planned. The participants make up the difference. */
  private carryOut(plan: WindowPlan, step: number, t: number): void {
    const { supply, target, stores, participants } = this.problem;
    const traded = plan.commit(step, t);
    let offered = supply[t] + traded;
    let [planned, toCharge] = [offered, 0];
    for (let i = 0; i < stores.length; i++) {
      const command = plan.commands[i][step];
      planned += command;
      if (command >= 0) offered += this.command(i, t, command);
      else toCharge -= command;
    }
    const served = Math.min(planned, target[t]);
    if (offered - toCharge < served) offered += this.adjust(t, served + toCharge - offered);
    let untaken = toCharge;
    for (let i = 0; i < stores.length; i++) {
      const command = plan.commands[i][step];
      if (command >= 0) continue;
      const flow = this.command(i, t, Math.max(command, Math.min(0, served - offered)));
      offered += flow;
      untaken += flow;
    }
    const surplus = Math.min(untaken, offered - target[t]);
    if (surplus > 0) offered += this.adjust(t, -surplus);

    const least = Math.min(0, supply[t]);
    if (offered < least - 1e-6 * (1 + Math.abs(traded)))
      throw new EvaluationError(
        `In step ${t + 1} a store fell short of what a block without adjust() was to take.`,
      );
    this.offered[t] = Math.max(least, offered);
    for (let i = 0; i < participants.length; i++)
      this.headroom[t] += participants[i].headroom?.(t) ?? plan.headroom(i, step);
  }

  private command(store: number, t: number, rate: number): number {
    const { log } = this.problem.stores[store];
    const flow = log.step(rate);
    this.commands[store][t] = rate;
    this.headroom[t] += log.headroom[t];
    return flow;
  }

  private adjust(t: number, wanted: number): number {
    let made = 0;
    for (const participant of this.problem.participants) made += participant.adjust?.(t, wanted - made) ?? 0;
    return made;
  }
}
