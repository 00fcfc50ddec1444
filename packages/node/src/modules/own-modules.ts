/** The package's entries. They are imported by name, as a user would, and spelled out so that a bundler sees them. */
export const OWN_MODULES: Readonly<Record<string, () => Promise<object>>> = {
  plantwright: () => import('plantwright'),
  'plantwright/core': () => import('plantwright/core'),
  'plantwright/data': () => import('plantwright/data'),
  'plantwright/converters': () => import('plantwright/converters'),
  'plantwright/control': () => import('plantwright/control'),
  'plantwright/resiliency': () => import('plantwright/resiliency'),
  'plantwright/finance': () => import('plantwright/finance'),
  'plantwright/plant': () => import('plantwright/plant'),
  'plantwright/report': () => import('plantwright/report'),
  'plantwright/node': () => import('plantwright/node'),
};
