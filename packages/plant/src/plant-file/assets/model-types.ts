export interface ModelType {
  /** Its name in the catalog. */
  readonly model: string;
  /** Keys of the model that a plant file need not give. Its rating is nominal, since `size` scales it. */
  readonly config: Readonly<Record<string, unknown>>;
}

const STACK = { system_capacity_kw: 1000, n_stacks: 1 };

/** Short names for built-in models that suit a hybrid plant. Each runs on the linear view that it declares. */
export const MODEL_TYPES: Readonly<Record<string, ModelType>> = {
  nuclear: { model: 'QuinnNuclearPerformanceModel', config: { system_capacity_kw: 1000 } },
  pem_fuel_cell: { model: 'PEMH2FuelCellPerformanceModel', config: { ...STACK, hhv: 39.4 } },
  solid_oxide_fuel_cell: { model: 'SONGFuelCellPerformanceModel', config: { ...STACK, hhv: 15.4 } },
  reformer: { model: 'SteamMethaneReformerPerformanceModel', config: { system_capacity_tonnes_per_day: 1 } },
};
