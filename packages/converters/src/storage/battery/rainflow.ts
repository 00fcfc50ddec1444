/** Counts closed cycles in a state of charge as it arrives, by the three-point rainflow rule. */
export class Rainflow {
  private readonly turns: number[] = [];
  private wasCharging = false;

  /** @param onCycle Called with the depth of each cycle as it closes. */
  constructor(private readonly onCycle: (depth: number) => void) {}

  /** Notes a step by the state of charge before it and its current, which is positive in discharge. */
  step(socBefore: number, current: number): void {
    if (current === 0 || current < 0 === this.wasCharging) return;
    this.wasCharging = current < 0;
    const { turns } = this;
    while (turns.length >= 2) {
      const last = turns[turns.length - 1];
      const depth = Math.abs(last - turns[turns.length - 2]);
      // The margin keeps rounding from leaving a cycle between the same two limits open.
      if (Math.abs(socBefore - last) + 2e-5 < depth) break;
      turns.length -= 2;
      this.onCycle(depth);
    }
    turns.push(socBefore);
  }
}
