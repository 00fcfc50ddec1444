import { Component } from './component.js';
import type { ArrayOptions, ScalarOptions } from './handles.js';

/**
 * Outputs that the user or a driver sets, for values that several inputs share.
 *
 * @example
 * ```ts
 * const site = new IndependentVariables({
 *   area: { value: 40, units: 'ha' },
 *   wind: { shape: 24, value: 7, units: 'm/s' },
 * });
 * new Problem().model.addSubsystem('site', site, { promotes: ['*'] });
 * ```
 */
export class IndependentVariables extends Component {
  constructor(variables: Readonly<Record<string, ScalarOptions | ArrayOptions>>) {
    super();
    for (const [name, options] of Object.entries(variables)) this.addOutput(name, options as ArrayOptions);
  }

  compute(): void {
    // The outputs keep what was set.
  }
}
