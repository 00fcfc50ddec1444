import type { Basis } from './basis.js';
import { Forest } from './forest.js';
import { Pivot } from './pivot.js';

/** A subtree of more nodes than this is too dear to visit on the chance that it is still out of bounds. */
const SMALL_SUBTREE = 32;

/**
 * How many nodes the pivots of one round may visit. Each pivot changes flows, so in a small network the
 * round's list of violations is soon out of date.
 */
function visitsPerRound(nodeCount: number): number {
  return Math.max(nodeCount / 10, nodeCount - 1000);
}

/**
 * The dual simplex method on a network, in rounds. A round computes every flow once and then repairs
 * the edges that are out of bounds, which is far cheaper than updating flows after each pivot.
 */
export class DualSimplex {
  private readonly forest: Forest;
  private readonly pivot: Pivot;
  /** Nodes to repair. Once ranked, each entry is `priority * nodeCount + node`, so that a plain sort orders them. */
  private readonly queue: Float64Array;
  private readonly score: Float64Array;
  private readonly outdated: Uint8Array;

  constructor(private readonly basis: Basis) {
    this.forest = new Forest(basis);
    this.pivot = new Pivot(basis);
    this.queue = new Float64Array(basis.graph.nodeCount);
    this.score = new Float64Array(basis.graph.nodeCount + 1);
    this.outdated = new Uint8Array(basis.graph.nodeCount + 1);
  }

  /** Pivots until every flow is within bounds. False if it finds no way there, or runs out of rounds. */
  run(mostRounds: number): boolean {
    const { basis, forest } = this;
    forest.sort();
    // A singular loop is cut as its potentials are found, which changes the order.
    if (forest.computePotentials() === 'cut') forest.sort();
    basis.placeNonbasicEdges();
    for (let round = 0; round < mostRounds; round++) {
      if (round > 0) forest.sort();
      forest.computeFlows();
      const count = this.listViolations();
      if (count === 0) return true;
      this.thin(count);
      const ranked = this.queue.subarray(0, this.rank(count)).sort();
      const before = this.pivot.exchanges;
      if (!this.repairQueued(ranked.length)) return false;
      // A pivot sums a flow in another order, and may find it within the tolerance after all.
      if (this.pivot.exchanges === before) return true;
    }
    return false;
  }

  /** Finds the potentials for new costs, on the basis with which `run` ended. */
  reprice(): void {
    this.forest.computePotentials();
  }

  /** A large subtree is visited once in a round: its pivot outdates the violations above and below it. */
  private repairQueued(count: number): boolean {
    const { pivot, queue, outdated } = this;
    const { size, parent } = this.forest;
    const nodeCount = queue.length;
    const mostVisits = visitsPerRound(nodeCount);
    outdated.fill(0)[nodeCount] = 1;
    for (let i = count - 1, visits = 0; i >= 0 && visits < mostVisits; i--) {
      const top = queue[i] - Math.floor(queue[i] / nodeCount) * nodeCount;
      if (outdated[top] === 1 && size[top] > SMALL_SUBTREE) continue;
      if (!pivot.repair(top)) return false;
      visits += pivot.freedCount;
      if (pivot.freedCount <= SMALL_SUBTREE) continue;
      for (let node = top; outdated[node] === 0; node = parent[node]) outdated[node] = 1;
      for (let k = 0; k < pivot.freedCount; k++) outdated[pivot.freed[k]] = 1;
    }
    return true;
  }

  /** Scores each violation by its square over the root of the nodes freed, a mild form of steepest-edge pricing. */
  private listViolations(): number {
    const { basis, queue, score } = this;
    const { ownEnd, flow } = basis;
    const { size } = this.forest;
    let count = 0;
    for (let node = 0; node < ownEnd.length; node++) {
      const edge = ownEnd[node] >> 1;
      const violation = basis.violation(edge, flow[edge]);
      score[node] = violation === 0 ? 0 : (violation * violation) / Math.sqrt(size[node]);
      if (violation !== 0) queue[count++] = node;
    }
    return count;
  }

  /**
   * Thins the violations along a long chain, such as a store's steps: a node is passed over if its
   * neighbour's score is higher.
   */
  private thin(listed: number): void {
    const { queue, score, outdated } = this;
    const { size, parent } = this.forest;
    outdated.fill(0);
    for (let i = 0; i < listed; i++) {
      const node = queue[i];
      if (size[node] <= SMALL_SUBTREE || score[node] === score[parent[node]]) continue;
      outdated[score[node] < score[parent[node]] ? node : parent[node]] = 1;
    }
  }

  /** Gives the listed nodes that are not outdated their priorities, and counts them. */
  private rank(listed: number): number {
    const { queue, score, outdated } = this;
    let count = 0;
    for (let i = 0; i < listed; i++) {
      const node = queue[i];
      if (outdated[node] === 0)
        queue[count++] = Math.round(1e6 * (100 + Math.log(score[node]))) * queue.length + node;
    }
    return count;
  }
}
