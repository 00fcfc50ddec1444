import { field, type ScalarInput, type ScalarOutput } from '#core';
import {
  TechnologyModel,
  type ModelKind,
  type Role,
  type PlantLinks,
} from '../../../base/technology-model.js';
import { ORE_PORTS, oreRoute, type OrePort } from './lake-routes.js';

const schema = field.object(
  "The way that ore takes from Duluth, by ship and overland, to the plant's site.",
  {
    find_closest_ship_site: field.boolean('Land at the port that makes the whole way shortest', {
      default: false,
    }),
    shipment_site: field.choice('The port at which the ore lands', ['None', ...ORE_PORTS], {
      default: 'None',
    }),
  },
);

/**
 * Finds how far ore travels from Duluth, by ship and overland, to the plant's site.
 *
 * @example
 * ```ts
 * const route = new OreTransport({ shipment_site: 'Chicago' }, { site: { latitude: 41.6, longitude: -87.3 } });
 * const problem = new Problem();
 * problem.model.addSubsystem('route', route, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('land_transport_distance', 'km')); // 40.58
 * ```
 */
export class OreTransport extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly kinds: readonly ModelKind[] = ['performance'];
  static readonly example = { shipment_site: 'Chicago' };

  override readonly role: Role = 'router';
  readonly latitude = this.addCoordinate('latitude');
  readonly longitude = this.addCoordinate('longitude');
  readonly land = this.addDistance('land', 'The way overland');
  readonly water = this.addDistance('water', 'The way by ship');
  readonly total = this.addDistance('total', 'The whole way');
  private readonly port = this.choosePort();

  override link(plant: PlantLinks): void {
    const { name, siteName } = this.context;
    if (siteName === undefined) return;
    for (const input of [this.latitude, this.longitude])
      plant.connect(`${siteName}.${input.name}`, `${name}.${input.name}`);
  }

  compute(): void {
    const site = { latitude: this.latitude.value, longitude: this.longitude.value };
    const { land, water } = oreRoute(site, this.port);
    this.land.value = land;
    this.water.value = water;
    this.total.value = land + water;
  }

  private addCoordinate(name: 'latitude' | 'longitude'): ScalarInput {
    const site = this.context.site ?? this.reject([], 'has nowhere to ship to. Give the plant a site.');
    return this.addInput(name, { value: site[name], units: 'deg', description: `The destination's ${name}` });
  }

  private addDistance(part: string, description: string): ScalarOutput {
    return this.addOutput(`${part}_transport_distance`, { units: 'km', description });
  }

  private choosePort(): OrePort | undefined {
    const { find_closest_ship_site: closest, shipment_site: port } = this.config;
    if (port === 'None' && !closest)
      this.reject(
        'shipment_site',
        `must be one of ${ORE_PORTS.join(', ')} unless find_closest_ship_site is true.`,
      );
    if (port !== 'None' && closest)
      this.reject('shipment_site', `is '${port}', but must be None when find_closest_ship_site is true.`);
    return port === 'None' ? undefined : port;
  }
}
