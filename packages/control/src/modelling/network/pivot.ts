import { AT_LOWER, AT_UPPER, BASIC, FIXED, TOLERANCE, type Basis } from './basis.js';
import { Breakpoints } from './breakpoints.js';

/**
 * One step of the dual simplex method, with bound flipping. Taking an edge out of a network's basis
 * frees only the nodes below it, so a pivot visits those nodes and needs no factorization.
 *
 * Here and in `Forest`, each long loop has a method to itself: Node 20 can fail to keep a method
 * optimized if its first call spends long in a loop that other code follows.
 */
export class Pivot {
  /** How many nodes the last call visited. */
  freedCount = 0;
  /** How many times the basis has changed. */
  exchanges = 0;
  /** The freed nodes, and the rate at which each one's potential moves; 0 for every other node. */
  readonly freed: Int32Array;
  private readonly rate: Float64Array;
  /** Edges that could enter, by their end at a freed node. */
  private readonly candidates: Int32Array;
  private candidateCount = 0;
  private readonly breakpoints: Breakpoints;

  constructor(private readonly basis: Basis) {
    const { nodeCount, ends } = basis.graph;
    this.freed = new Int32Array(nodeCount);
    this.rate = new Float64Array(nodeCount + 1);
    this.candidates = new Int32Array(ends.length);
    this.breakpoints = new Breakpoints(ends.length);
  }

  /** Takes a node's own edge out of the basis if it is out of bounds. False if no edge can replace it. */
  repair(top: number): boolean {
    const { basis, rate } = this;
    const { nodeAt, weightAt } = basis.graph;
    const end = basis.ownEnd[top];
    this.candidateCount = 0;
    this.freedCount = this.freeBelow(top);
    const size = weightAt[end] + weightAt[end ^ 1] * rate[nodeAt[end ^ 1]];
    const violation = basis.violation(end >> 1, -this.freedSupply() / size);
    const step = violation === 0 ? 0 : this.replace(top, violation, Math.sign(violation) / size);
    this.movePotentials(Number.isNaN(step) ? 0 : step);
    return !Number.isNaN(step);
  }

  /** Exchanges the edges, and returns how far the potentials must move; NaN if no edge can enter. */
  private replace(top: number, violation: number, scale: number): number {
    const { basis, breakpoints } = this;
    const { ends, steps } = breakpoints;
    this.listBreakpoints(scale, Math.abs(violation));
    const entering = breakpoints.select(Math.abs(violation));
    if (entering < 0) return NaN;
    const step = scale * steps[entering];
    this.exchanges++;
    basis.setState(basis.ownEnd[top] >> 1, violation > 0 ? AT_UPPER : AT_LOWER);
    basis.setState(ends[entering] >> 1, BASIC);
    basis.rehang(ends[entering], top);
    for (let i = entering + 1; i < breakpoints.count; i++)
      basis.setState(ends[i] >> 1, -basis.state[ends[i] >> 1]);
    return step;
  }

  private freedSupply(): number {
    const { rate, freed, freedCount } = this;
    const { supply } = this.basis;
    let total = 0;
    for (let i = 0; i < freedCount; i++) total += rate[freed[i]] * supply[freed[i]];
    return total;
  }

  /** Moves the freed nodes' potentials, and clears their rates. */
  private movePotentials(step: number): void {
    const { rate, freed, freedCount } = this;
    const { potential } = this.basis;
    for (let i = 0; i < freedCount; i++) {
      potential[freed[i]] += step * rate[freed[i]];
      rate[freed[i]] = 0;
    }
  }

  /** Counts and lists the nodes that hang from `top`, and lists the nonbasic edges that meet them and can move. */
  private freeBelow(top: number): number {
    const { freed, rate, candidates } = this;
    const { state, ownEnd, graph } = this.basis;
    const { firstEnd, ends, nodeAt, weightAt } = graph;
    let freedCount = 1;
    freed[0] = top;
    rate[top] = 1;
    for (let i = 0; i < freedCount; i++) {
      const node = freed[i];
      for (let k = firstEnd[node], last = firstEnd[node + 1]; k < last; k++) {
        const end = ends[k];
        const side = state[end >> 1];
        if (side === FIXED) continue;
        if (side !== BASIC) candidates[this.candidateCount++] = end;
        else if (end !== ownEnd[node] && nodeAt[end ^ 1] !== top) {
          const child = (freed[freedCount++] = nodeAt[end ^ 1]);
          rate[child] = (-rate[node] * weightAt[end]) / weightAt[end ^ 1];
        }
      }
    }
    return freedCount;
  }

  /** Lists the candidates that would lessen the violation, up to the first that could remove it alone. */
  private listBreakpoints(scale: number, violation: number): void {
    const { basis, rate, candidates, breakpoints } = this;
    const { state, lower, upper, cost, potential } = basis;
    const { nodeAt, weightAt } = basis.graph;
    let longest = Infinity;
    breakpoints.count = 0;
    for (let i = 0; i < this.candidateCount; i++) {
      const end = candidates[i];
      const edge = end >> 1;
      const node = nodeAt[end];
      const far = nodeAt[end ^ 1];
      // An edge between two freed nodes was listed from both ends.
      if ((end & 1) === 1 && rate[far] !== 0) continue;
      const side = state[edge];
      const weight = weightAt[end];
      const farWeight = weightAt[end ^ 1];
      const size = side * scale * (weight * rate[node] + farWeight * rate[far]);
      if (size < TOLERANCE) continue;
      const slack = side * (cost[edge] - weight * potential[node] - farWeight * potential[far]);
      const step = slack > TOLERANCE ? slack / size : 0;
      if (step > longest) continue;
      const relief = size * (upper[edge] - lower[edge]);
      if (relief >= violation) longest = step;
      breakpoints.add(end, step, relief);
    }
  }
}
