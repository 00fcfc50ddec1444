import type { LinkedTechnology } from '#converters';
import type { ArrayOutput, Input } from '#core';
import type { Data, Expression, LinearModel, Port, Variable } from '../modelling/index.js';
import type { OpenSide } from './trade-sides.js';

/** One number for all steps, or a value for each step of the plant. */
export type Profile = number | Readonly<Float64Array>;

/** What a technology may ask of the controller that dispatches it, while the plant is assembled. */
export interface DispatchLinks {
  readonly technology: LinkedTechnology;
  readonly commodity: string;
  /** The units of every flow in the dispatch. Prices are in USD for each of `amountUnits`. */
  readonly rateUnits: string;
  readonly amountUnits: string;
  /** Reads one of the technology's inputs or outputs, in the given units. */
  read(variable: string, units: string): Input<Profile>;
  /** A series in `rateUnits` that feeds one of the technology's inputs. */
  schedule(input: string): ArrayOutput;
}

/** The model of one window. It is built once and solved for every window of its length. */
export interface DispatchWindow {
  /** It spans the horizon. */
  readonly model: LinearModel;
  /** How many of its steps, from the first, are carried out. */
  readonly windowSteps: number;
  /** Whether the model is the one with binaries, which must keep each `opposed` pair apart. */
  readonly exclusive: boolean;
  /** A price too small to matter, for choosing among equal optima. */
  readonly tieBreak: number;
  /** Data that holds each window's part of a profile. */
  follow(profile: Profile): Data;
  /** Registers work to do before each solve, given the window's first step in the plant's time. */
  beforeSolve(prepare: (start: number) => void): void;
}

/** A technology's block, as the controller sees it. */
export interface DispatchedBlock {
  /** An arc joins it to the demand. */
  readonly port: Port;
  /** What it could add in a step. It counts towards the reserve. */
  readonly headroom?: (step: number) => Expression;
  /** The variables whose planned values fill the participant's schedules. */
  readonly schedules?: readonly (readonly [ArrayOutput, Variable])[];
  /** Two flows that must not run in one step. A window in which they do is solved again as `exclusive`. */
  readonly opposed?: readonly [Variable, Variable];
  /** @internal The steps of the present window in which it would pay to buy and sell at once. */
  openSides?(): readonly OpenSide[];
}

/** A technology in an optimized dispatch. */
export interface Participant {
  addBlock(window: DispatchWindow): DispatchedBlock;
  /** Its prices, from which the controller scales its default weights. */
  prices?(): readonly Profile[];
  /**
   * Changes its scheduled output in a step of the plant by up to `wanted`, because a store missed its plan.
   * Returns the change that it made.
   */
  adjust?(step: number, wanted: number): number;
  /** Its headroom in a step of the plant, after any adjustment. Default: the planned one. */
  headroom?(step: number): number;
}
