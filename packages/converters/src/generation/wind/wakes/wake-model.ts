import type { Rotor } from '../turbines/rotor.js';
import type { WakeReach, WindFrame } from './wind-frame.js';

export type FrameMaker = (reach: WakeReach) => WindFrame;

export interface WakeModel {
  /** Turn it to the wind before asking for the power. */
  readonly frame: WindFrame;
  /** The farm's output in kW, when the undisturbed wind has this speed in m/s. */
  farmPower(rotor: Rotor, freeSpeed: number): number;
}

/** A thrust coefficient within the bounds that SAM gives its momentum-based models. */
export function boundedThrust(thrust: number): number {
  return Math.min(Math.max(thrust, 0.02), 0.999);
}
