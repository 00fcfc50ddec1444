// Ages a source or a converter that only declares its ageing: what it gives is cut in proportion to its health.
import { portsOf, scaleInto, type PortInfo, type Step } from '#core';
import type { AgeingPart } from './ageing-parts.js';
import type { RunState } from './run-state.js';

/** The flows that fall with its health. A feed that is offered, such as a stack's power, is used as before. */
function wornFlows({ asset }: AgeingPart): (PortInfo | undefined)[] {
  if (asset.kind !== 'converter') return [asset.output];
  return [
    asset.output,
    ...(asset.byproducts ?? []).map(({ output }) => output),
    ...asset.feeds.map(({ offered, used }) => (offered ? undefined : used)),
  ];
}

/**
 * Wraps a model's `compute`, so that in a later year it gives less.
 * @param firstYear For a model whose inputs are the same in every year: the run that saves computing it again.
 */
export function wearOutput(part: AgeingPart, step: Step, firstYear: (() => RunState) | undefined): void {
  const { model } = part;
  const flows = wornFlows(part);
  const outputs = portsOf(model).filter(({ direction }) => direction === 'output');
  const compute = model.compute.bind(model);
  model.compute = () => {
    if (!model.laterYear) return compute();
    if (firstYear)
      for (const source of step.sources)
        (source.port as { value: unknown }).value = firstYear().valueOf(source);
    else compute();
    const { health } = model.laterYear;
    for (const port of outputs) {
      if (port.kind === 'scalar' && /^total_.+_produced$/.test(port.name)) port.value *= health;
      if (port.kind !== 'array') continue;
      if (flows.includes(port)) scaleInto(port.data, port.data, health);
      else if (/^(capacity_factor|annual_.+_produced)$/.test(port.name))
        port.data.fill(port.data[0] * health);
    }
  };
}
