/** What a plant sends out. */
export interface Delivery {
  /** In kW. */
  readonly power: Float64Array;
  /** The share of the scheduled energy that is not delivered on time. */
  readonly missedShare: number;
  /** The share of the energy on offer that is over the cap. */
  readonly curtailedShare: number;
}

/** Caps the power on offer in each step and holds it against the schedule. All are in kW. */
export function deliver(offered: Float64Array, cap: Float64Array, schedule: Float64Array): Delivery {
  const power = new Float64Array(offered.length);
  let [scheduled, missed, available, curtailed] = [0, 0, 0, 0];
  for (let step = 0; step < power.length; step++) {
    power[step] = Math.min(offered[step], cap[step]);
    scheduled += schedule[step];
    missed += Math.max(0, schedule[step] - Math.max(0, power[step]));
    available += Math.max(0, offered[step]);
    curtailed += offered[step] - power[step];
  }
  return {
    power,
    missedShare: scheduled > 0 ? missed / scheduled : 0,
    curtailedShare: available > 0 ? curtailed / available : 0,
  };
}
