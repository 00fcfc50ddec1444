import { orderNodes, type Nodes } from './elimination-order.js';
import { factorPatternOf, placesOf } from './factor-pattern.js';
import { FrontalFactor } from './frontal-factor.js';
import { joinsOf, pairsOf, type Joins } from './newton-layout.js';
import type { StandardForm } from './standard-form.js';

/**
 * Solves for a step dx in the columns and dy in the equations' duals:
 *
 *     Gᵀ D G dx - Aᵀ dy = force,    A dx = shortfall
 *
 * A holds the equations, G the limits, and D each limit's stiffness. Apart from the links, each column
 * is alone in its limits, so it can be eliminated by one division. That leaves a system in dy and the links.
 */
export class NewtonSystem {
  /** For each column, 1 over the sum of its limits' stiffnesses; 0 for a link. */
  private readonly compliance: Float64Array;
  private readonly unknowns: Float64Array;

  private constructor(
    private readonly form: StandardForm,
    private readonly nodes: Nodes,
    private readonly joins: Joins,
    private readonly places: Int32Array,
    private readonly factor: FrontalFactor,
  ) {
    this.compliance = new Float64Array(form.columnCount);
    this.unknowns = new Float64Array(nodes.count);
  }

  /** Nothing, if the factor would be too large. */
  static of(form: StandardForm, stepOfRow: Int32Array, steps: number): NewtonSystem | undefined {
    const nodes = orderNodes(form, stepOfRow, steps);
    const joins = joinsOf(form, nodes);
    const pairs = pairsOf(form, nodes, joins);
    const pattern = factorPatternOf(pairs, nodes.count);
    if (pattern === undefined) return undefined;
    const signs = new Float64Array(nodes.count).fill(1);
    for (const link of form.links) signs[nodes.ofColumn[link]] = -1;
    return new NewtonSystem(form, nodes, joins, placesOf(pattern, pairs), new FrontalFactor(pattern, signs));
  }

  /** @param damping What is added to each column's stiffness. */
  factorize(stiffness: Float64Array, damping: Float64Array): void {
    this.factor.values.fill(0);
    this.addLinks(stiffness, this.addColumns(stiffness, damping));
    this.factor.factorize();
  }

  solve(force: Float64Array, shortfall: Float64Array, dx: Float64Array, dy: Float64Array): void {
    const { unknowns } = this;
    const { ofRow, ofColumn } = this.nodes;
    scatter(shortfall, ofRow, unknowns);
    for (const link of this.form.links) unknowns[ofColumn[link]] = -force[link];
    this.eliminate(force);
    this.factor.solve(unknowns);
    this.substitute(force, dx);
    for (const link of this.form.links) dx[link] = unknowns[ofColumn[link]];
    collect(unknowns, ofRow, dy);
  }

  /** Adds what eliminating each column leaves among its nodes, and returns the number of pairs. */
  private addColumns(stiffness: Float64Array, damping: Float64Array): number {
    const { compliance, places } = this;
    const { values } = this.factor;
    const { starts, linkStarts, nodes, weights } = this.joins;
    const { starts: limitStarts, slope } = this.form.limits;
    let pair = 0;
    for (let column = 0; column < compliance.length; column++) {
      const firstLimit = limitStarts[column];
      const limitEnd = limitStarts[column + 1];
      const linkStart = linkStarts[column];
      const end = starts[column + 1];
      let total = damping[column];
      for (let limit = firstLimit, i = linkStart; limit < limitEnd; limit++) {
        total += stiffness[limit];
        if (slope[limit] !== 0) weights[i++] = stiffness[limit] * slope[limit];
      }
      const inverse = (compliance[column] = 1 / total);
      for (let i = starts[column]; i < linkStart; i++) {
        const scaled = inverse * weights[i];
        for (let k = i; k < end; k++) values[places[pair++]] += scaled * weights[k];
      }
      // Constant limits come first, so those with links are the last.
      for (let i = linkStart, limit = limitEnd - (end - linkStart); i < end; i++, limit++) {
        // The others are summed afresh: `total` less this one would lose them beside a limit that binds.
        let others = damping[column];
        for (let other = firstLimit; other < limitEnd; other++)
          if (other !== limit) others += stiffness[other];
        const scaled = inverse * weights[i];
        values[places[pair++]] -= scaled * slope[limit] * others;
        for (let k = i + 1; k < end; k++)
          values[places[pair++]] += (nodes[k] === nodes[i] ? 2 : 1) * scaled * weights[k];
      }
    }
    return pair;
  }

  private addLinks(stiffness: Float64Array, firstPair: number): void {
    const { places } = this;
    const { values } = this.factor;
    const { links, limits, columnStarts, entries } = this.form;
    let pair = firstPair;
    for (const link of links) {
      this.compliance[link] = 0;
      for (let i = limits.starts[link]; i < limits.starts[link + 1]; i++)
        values[places[pair]] -= stiffness[i];
      pair++;
      for (let entry = columnStarts[link]; entry < columnStarts[link + 1]; entry++)
        values[places[pair++]] += entries[entry];
    }
  }

  private eliminate(force: Float64Array): void {
    const { compliance, unknowns } = this;
    const { starts, nodes, weights } = this.joins;
    for (let column = 0, i = 0; column < compliance.length; column++) {
      const moved = compliance[column] * force[column];
      for (const end = starts[column + 1]; i < end; i++) unknowns[nodes[i]] -= weights[i] * moved;
    }
  }

  private substitute(force: Float64Array, dx: Float64Array): void {
    const { compliance, unknowns } = this;
    const { starts, nodes, weights } = this.joins;
    for (let column = 0, i = 0; column < compliance.length; column++) {
      let total = force[column];
      for (const end = starts[column + 1]; i < end; i++) total += weights[i] * unknowns[nodes[i]];
      dx[column] = compliance[column] * total;
    }
  }
}

function scatter(values: Float64Array, places: Int32Array, target: Float64Array): void {
  for (let i = 0; i < places.length; i++) target[places[i]] = values[i];
}

function collect(values: Float64Array, places: Int32Array, target: Float64Array): void {
  for (let i = 0; i < places.length; i++) target[i] = values[places[i]];
}
