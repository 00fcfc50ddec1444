/** The packages, each after all that it may import. */
export const PACKAGES = [
  'core',
  'data',
  'converters',
  'control',
  'resiliency',
  'finance',
  'plant',
  'report',
  'node',
  'cli',
];
