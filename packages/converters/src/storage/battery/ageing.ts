import { interpolate } from '#core';
import type { CycleCurve } from './cycle-life.js';
import { Rainflow } from './rainflow.js';

/** How a cell loses capacity. */
export interface Ageing {
  /** Ages it by one step, and returns its capacity as a share of the rated one. */
  step(socBefore: number, soc: number, current: number, kelvin: number): number;
}

/** Capacity = start − k √days, with k = a exp(b (1/T − 1/296)) exp(c (SOC/T − 1/296)). */
export interface CalendarFit {
  readonly start: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** The sum of a tabulated loss in each cycle and a loss with time, as in SAM's calendar-and-cycle model. */
export class CycleAndCalendarAgeing implements Ageing {
  private readonly rainflow = new Rainflow((depth) => this.countCycle(100 * depth));
  private cycles = 0;
  private cycleLoss = 0;
  private calendarLossSquared = 0;

  constructor(
    private readonly stepHours: number,
    private readonly curves: readonly CycleCurve[],
    private readonly calendar: CalendarFit = { start: 1, a: 0, b: 0, c: 0 },
  ) {}

  step(socBefore: number, soc: number, current: number, kelvin: number): number {
    const { start, a, b, c } = this.calendar;
    this.rainflow.step(socBefore, current);
    const rate = a * Math.exp(b * (1 / kelvin - 1 / 296) + c * (soc / kelvin - 1 / 296));
    this.calendarLossSquared += (rate * rate * this.stepHours) / 24;
    return Math.max(0, start - Math.sqrt(this.calendarLossSquared) - this.cycleLoss);
  }

  private countCycle(depth: number): void {
    const count = ++this.cycles;
    const losses = this.curves.map(({ cycles, percent }) => {
      // Past the end of its curve a cell goes on ageing at the last rate.
      const at = Math.min(count, cycles[cycles.length - 1] - 1);
      const left = (n: number): number => Math.min(100, interpolate(n, cycles, percent));
      return left(at) - left(at + 1);
    });
    const loss = interpolate(depth, [0, ...this.curves.map((curve) => curve.depth)], [0, ...losses]);
    this.cycleLoss += Math.max(0, loss) / 100;
  }
}
