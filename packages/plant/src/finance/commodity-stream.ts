import { passesSupplyOn, PerformanceModel } from '#converters';
import { InputError, located, placeOf, unitsAreCompatible, type Group } from '#core';
import { AnnualDelivery, SeriesRating, usualRateUnits } from '#finance';
import type { Assembly } from '../assembly/assembly.js';
import type { Technology } from '../assembly/technology.js';
import type { Subgroup } from '../study/finance-schema.js';
import { deliveryOf, type Delivery } from './delivered-stream.js';

/**
 * The one listed technology that brings the commodity into the plant. Stores and routers only pass it on, so
 * only a corrected study follows it through them, to where it is delivered.
 */
function defaultStream(assembly: Assembly, subgroup: Subgroup, members: readonly Technology[]): Delivery {
  const { commodity } = subgroup;
  const rated = members.filter((member) => member.output(`rated_${commodity}_production`));
  const sources = rated.filter(
    ({ performance }) => performance?.role === 'producer' || performance?.role === 'supply',
  );
  const makers = sources.filter(
    ({ performance }) => performance instanceof PerformanceModel && performance.commodity === commodity,
  );
  // What is bought in is sold only if nothing else has the commodity.
  const own = rated.filter(({ performance }) => performance?.role !== 'supply');
  const producers = sources.filter((source) => own.includes(source));
  const candidates = [makers, producers, own, rated].find((list) => list.length > 0) ?? [];
  const follows = assembly.context.corrected && candidates.length > 0 && !subgroup.commodity_stream_output;
  const delivery = follows && deliveryOf(candidates, commodity, members, assembly);
  if (delivery) return delivery;
  if (candidates.length === 1) return { technology: candidates[0] };
  const found =
    candidates.length === 0
      ? `none of its technologies produces ${commodity}`
      : `${candidates.map(({ name }) => `'${name}'`).join(' and ')} each deliver ${commodity}`;
  throw new InputError(
    located(
      subgroup,
      'commodity',
      `in this finance subgroup, ${found}. Set commodity_stream to the technology whose ${commodity} is sold, such as a combiner.`,
    ),
  );
}

/** The name of the stream's output that gives the amount. */
function amountOutput(subgroup: Subgroup, stream: Technology): string {
  const { use_commodity_stream_timeseries: bySeries, commodity_stream_output: series } = subgroup;
  const fail = (key: string, problem: string): never => {
    throw new InputError(located(subgroup, key, problem));
  };
  if (bySeries !== (series !== undefined))
    fail(
      bySeries ? 'use_commodity_stream_timeseries' : 'commodity_stream_output',
      'give both use_commodity_stream_timeseries: true and commodity_stream_output, or neither.',
    );
  const name = series ?? `rated_${subgroup.commodity}_production`;
  if (stream.output(name)) return name;
  const advice = bySeries
    ? ''
    : ' Choose another commodity_stream, or one of its series as commodity_stream_output.';
  return fail(
    bySeries ? 'commodity_stream_output' : 'commodity_stream',
    `'${stream.name}' has no output '${name}'.${advice}`,
  );
}

/** Feeds a subgroup's group, at `path`, with the amount that it sells. Returns the units of its rate. */
export function connectCommodityStream(
  assembly: Assembly,
  subgroup: Subgroup,
  members: readonly Technology[],
  group: Group,
  path: string,
): string {
  const { commodity, commodity_stream: chosen } = subgroup;
  const { technology: stream, series }: Delivery =
    chosen === undefined
      ? defaultStream(assembly, subgroup, members)
      : { technology: assembly.technology(chosen, subgroup, 'commodity_stream') };
  // A store's rating and capacity factor leave out the supply that passes it.
  const passesOn = passesSupplyOn(stream) && !subgroup.commodity_stream_output;
  const named = series ?? amountOutput(subgroup, stream);
  const amount = passesOn ? `${commodity}_out` : named;
  const usual = usualRateUnits(commodity);
  const own = stream.unitsOf(amount) ?? usual;
  const options = {
    commodity,
    rateUnits: unitsAreCompatible(own, usual) ? usual : own,
    plantLife: assembly.context.plantLife,
  };
  const connect = (output: string, input: string): void =>
    assembly.problem.model.connect(stream.variable(output, 'output'), `${path}.${input}`, {
      origin: placeOf(subgroup, 'commodity_stream'),
    });
  if (series || passesOn || subgroup.use_commodity_stream_timeseries) {
    const rating = new SeriesRating({ ...options, steps: assembly.context.time.steps });
    group.addSubsystem('series_rating', rating, { promotes: ['*'] });
    connect(amount, rating.flow.name);
  } else {
    for (const name of [amount, 'capacity_factor']) connect(name, name);
  }
  group.addSubsystem(`${commodity}_sum`, new AnnualDelivery(options), { promotesInputs: ['*'] });
  return options.rateUnits;
}
