import type { ArrayInput, ArrayOutput, ScalarInput, ScalarOutput } from '#core';
import type { TimeGrid } from '#data';

/** What a part of a model needs to declare ports on that model. Several models can then share the part. */
export interface PortMaker {
  readonly time: TimeGrid;
  input(name: string, units: string, description: string, value: number): ScalarInput;
  output(name: string, units: string, description: string): ScalarOutput;
  seriesInput(name: string, units: string, description: string, value?: ArrayLike<number>): ArrayInput;
  seriesOutput(name: string, units: string, description: string): ArrayOutput;
  warn(message: string): void;
}
