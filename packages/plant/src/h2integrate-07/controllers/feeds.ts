import type { PlantLinks } from '#converters';

/** Whether streams of a commodity lead from one technology to another, directly or through others. */
export function feeds(plant: PlantLinks, from: string, to: string, commodity: string): boolean {
  const reached = new Set([from]);
  for (const name of reached) {
    for (const stream of plant.technologies.get(name)?.models[0].context.outflows ?? [])
      if (stream.commodity === commodity) reached.add(stream.destination);
  }
  return reached.has(to);
}
