import { field, type Config, type Reject } from '#core';
import { closestSpacing, gridLayout, type Layout } from './turbines/layout.js';

export const layoutField = field.object(
  'A grid of turbines. Leave it out to give coordinates instead',
  {
    layout_mode: field.choice('The kind of layout', ['basicgrid'], { default: 'basicgrid' }),
    layout_options: field.object('The grid', {
      row_D_spacing: field.number('Rotor diameters between rows', { minimum: 1 }),
      turbine_D_spacing: field.number('Rotor diameters between neighbours in a row', { minimum: 1 }),
      rotation_angle_deg: field.number('Clockwise turn of the grid, whose rows start west to east', {
        units: 'deg',
        default: 0,
      }),
      row_phase_offset: field.number('Shift of each row, as a share of the spacing in it', {
        minimum: 0,
        maximum: 1,
        default: 0,
      }),
      layout_shape: field.choice('A rectangle follows turbine_aspect_ratio', ['square', 'rectangle'], {
        default: 'square',
      }),
      turbine_aspect_ratio: field.number('Turbines in a row over the number of rows', {
        exclusiveMinimum: 0,
        default: 1,
      }),
    }),
  },
  { optional: true },
);

/** The coordinates in another tool's options, with the path of each list in the config. */
export interface GivenCoordinates {
  readonly x?: readonly number[];
  readonly y?: readonly number[];
  readonly xPath: readonly string[];
  readonly yPath: readonly string[];
}

/** Places a number of turbines with rotors of a diameter in m. */
export type Placement = (turbines: number, rotorDiameter: number) => Layout;

/** The placement that a config's `layout` describes, or else the one that its coordinates do. */
export function placementOf(
  grid: Config<typeof layoutField> | undefined,
  given: GivenCoordinates,
  reject: Reject,
): Placement {
  if (!grid) return fixedPlacement(given, reject);
  const options = grid.layout_options;
  if (options.layout_shape === 'square' && options.turbine_aspect_ratio !== 1)
    reject(
      ['layout', 'layout_options', 'turbine_aspect_ratio'],
      'has no effect on a square. Set layout_shape to rectangle.',
    );
  return (turbines, rotorDiameter) =>
    gridLayout(turbines, {
      rowSpacing: options.row_D_spacing * rotorDiameter,
      turbineSpacing: options.turbine_D_spacing * rotorDiameter,
      rotation: options.rotation_angle_deg,
      rowOffset: options.row_phase_offset,
      aspectRatio: options.turbine_aspect_ratio,
    });
}

function fixedPlacement({ x = [], y = [], xPath, yPath }: GivenCoordinates, reject: Reject): Placement {
  if (x.length === 0)
    reject(['layout'], `is missing. Give it, or coordinates in ${xPath.join('.')} and ${yPath.at(-1)}.`);
  if (y.length !== x.length) reject(yPath, `has ${y.length} values, but ${xPath.at(-1)} has ${x.length}.`);
  const spacing = closestSpacing({ x, y });
  return (turbines, rotorDiameter) => {
    if (turbines !== x.length) reject(xPath, `places ${x.length} turbines, but num_turbines is ${turbines}.`);
    if (spacing < rotorDiameter) {
      reject(
        xPath,
        `puts two turbines ${Number(spacing.toPrecision(3))} m apart, less than the rotor diameter of ${rotorDiameter} m. Coordinates are in metres.`,
      );
    }
    return { x, y };
  };
}
