// Written by `npm run generate` from the schemas of the plant file. Change those, and not this.
import type { ConfigSchema } from '#core';
import type { WrittenQuantity } from '#data/quantities';

type PlantFileSize = WrittenQuantity | 'optimize' | {
  /** The least. Default: 0. */
  readonly min?: WrittenQuantity;
  /** The most. Default: no limit. */
  readonly max?: WrittenQuantity;
  /** It comes in whole multiples of this. */
  readonly step?: WrittenQuantity;
};

type PlantFileSeries = WrittenQuantity | ReadonlyArray<WrittenQuantity> | {
  /** A number for each month, each hour of a day or a week, or each step. */
  readonly values: ReadonlyArray<number>;
  /** Such as kW. */
  readonly units: string;
} | {
  /** A CSV, .xlsx or Green Button file. */
  readonly file: string;
  /** Its name, or its place from 1. Default: the only column of values. */
  readonly column?: string | number;
  /** A rate, an amount in each row or a price. Default: those that the file states, or else the field's. */
  readonly units?: string;
  /** The step of a file without dates, in s. */
  readonly dt?: number;
  /** The file's clock: hours ahead of UTC, or a name such as America/Chicago. */
  readonly timezone?: number | string;
  /** The decimal mark, where the numbers leave it in doubt. */
  readonly decimal?: '.' | ',';
  /** A workbook's sheet, or all for one after another. */
  readonly sheet?: string;
  /** Keeps the rows that have these values in these columns. */
  readonly where?: Readonly<Record<string, string | number | boolean>>;
  /** Whether a stamp starts or ends its step, or rows are taken in order. */
  readonly stamps?: 'start' | 'end' | 'ignore';
  /** Whether 01/02/2012 is in February, where the rows leave it in doubt. */
  readonly day_first?: boolean;
  /** The longest gap to fill by interpolation, in h. */
  readonly fill_gaps?: number;
  /** Whether a day goes on the plant's same date or nearest same weekday. */
  readonly align?: 'date' | 'weekday';
  /** The year whose weekdays a file without years has. */
  readonly year?: number;
  /** The USD that one unit of a price's currency buys. */
  readonly exchange_rate?: number;
  /** Scales the series to this amount in a year, such as 1200 MWh. */
  readonly yearly_total?: string;
};

/** A demand to serve. */
interface LoadEntry {
  readonly type: 'load';
  /** What it asks for, such as 50 kW, 10 t/day or { file: meter.csv }. */
  readonly demand: PlantFileSeries;
  /** What the demand is multiplied by, such as 110%. */
  readonly scale?: WrittenQuantity;
  /** What it asks for. Default: electricity. */
  readonly commodity?: string;
  /** The share of the year's demand that may go unserved, such as 1%. */
  readonly max_unmet?: WrittenQuantity;
}

/** A PV array, by the method of PVWatts v8. */
interface PvEntry {
  readonly type: 'pv';
  /** Its DC rating, such as 400 kW, or optimize, or { min, max, step }. */
  readonly size: PlantFileSize;
  /** How the modules are held. Default: fixed. */
  readonly mounting?: 'fixed' | 'roof' | 'single_axis' | 'dual_axis';
  /** The slope of the modules, or of a tracker’s axis, such as 20 deg. */
  readonly tilt?: WrittenQuantity;
  /** The way they face, clockwise from north, such as 180 deg. */
  readonly azimuth?: WrittenQuantity;
  /** The modules’ rating over the inverters’. Default: 1.2. */
  readonly dc_ac_ratio?: number;
  /** Soiling, wiring, downtime and the like. Default: 14.08%. */
  readonly losses?: WrittenQuantity;
  /** Its output for each unit of size, in place of the site's weather and the model. */
  readonly profile?: PlantFileSeries;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The output lost in a year. Default: 0.5%/year. */
  readonly degradation?: WrittenQuantity;
}

/** A wind farm, by the method of NREL's System Advisor Model. */
interface WindEntry {
  readonly type: 'wind';
  /** Its rating, such as 60 MW, or optimize, or { min, max, step }. */
  readonly size: PlantFileSize;
  /** The rating of one turbine, such as 6 MW. */
  readonly turbine_rating?: WrittenQuantity;
  /** The rotor’s diameter, such as 170 m. */
  readonly rotor_diameter?: WrittenQuantity;
  /** The hub’s height above the ground, such as 120 m. */
  readonly hub_height?: WrittenQuantity;
  /** A CSV file of wind speed and power. Default: a curve is derived from the rating and the rotor. */
  readonly power_curve?: string | {
    /** A CSV file. */
    readonly file: string;
    /** Its row. */
    readonly turbine: string;
  };
  /** The rotor diameters between turbines, on a square grid. Default: 7. */
  readonly spacing?: number;
  /** Downtime, wiring and the like, besides the farm’s own wakes. Default: 16.6%. */
  readonly losses?: WrittenQuantity;
  /** Its output for each unit of size, in place of the site's weather and the model. */
  readonly profile?: PlantFileSeries;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The output lost in a year. Default: 0%/year. */
  readonly degradation?: WrittenQuantity;
}

/** Wave energy converters, by a power matrix. */
interface WaveEntry {
  readonly type: 'wave';
  /** The rating of all its devices, such as 2 MW, or optimize, or { min, max, step }. */
  readonly size: PlantFileSize;
  /** The sea's time series, in the layout of SAM's wave and tidal files. */
  readonly file?: string;
  /** Wakes, cables, downtime and the like, such as 30%. */
  readonly losses?: WrittenQuantity;
  /** Its output for each unit of size, in place of the site's weather and the model. */
  readonly profile?: PlantFileSeries;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The output lost in a year, such as 8%. */
  readonly degradation?: WrittenQuantity;
  /** A device's power. The first row holds energy periods in s, and the first column wave heights in m. */
  readonly power_matrix?: ReadonlyArray<ReadonlyArray<number>>;
}

/** Tidal turbines, by a power curve. */
interface TidalEntry {
  readonly type: 'tidal';
  /** The rating of all its devices, such as 2 MW, or optimize, or { min, max, step }. */
  readonly size: PlantFileSize;
  /** The sea's time series, in the layout of SAM's wave and tidal files. */
  readonly file?: string;
  /** Wakes, cables, downtime and the like, such as 30%. */
  readonly losses?: WrittenQuantity;
  /** Its output for each unit of size, in place of the site's weather and the model. */
  readonly profile?: PlantFileSeries;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The output lost in a year, such as 8%. */
  readonly degradation?: WrittenQuantity;
  /** Pairs of a speed in m/s and a turbine's power. It stops beyond the last. */
  readonly power_curve?: ReadonlyArray<ReadonlyArray<number>>;
}

/** A battery. */
interface BatteryEntry {
  readonly type: 'battery';
  /** Its rating at the bus, both ways, such as 200 kW, or optimize, or { min, max, step }. */
  readonly power: PlantFileSize;
  /** Its capacity, such as 800 kWh, or optimize, or { min, max, step }. */
  readonly energy: PlantFileSize;
  /** The share of the charge that reaches the stock. Default: 94.8%. */
  readonly charge_efficiency?: WrittenQuantity;
  /** The share of what leaves the stock that reaches the bus. Default: 94.8%. */
  readonly discharge_efficiency?: WrittenQuantity;
  /** The share of its capacity that must stay. Default: 20%. */
  readonly min_charge?: WrittenQuantity;
  /** The share of its capacity above min_charge that only an outage may use, such as 30%. */
  readonly reserve?: WrittenQuantity;
  /** The share of the stock that it loses, such as 0.02%/h. */
  readonly self_discharge?: WrittenQuantity;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The capacity lost in a year. Default: 2%/year. */
  readonly degradation?: WrittenQuantity;
}

/** A store of any commodity, by default with no loss and no limit on its rate. */
interface StoreEntry {
  readonly type: 'store';
  /** What it handles, such as electricity, heat or hydrogen. */
  readonly commodity: string;
  /** What it holds, such as 20 t, or optimize, or { min, max, step }. */
  readonly capacity: PlantFileSize;
  /** Its greatest flow, in and out, such as 1000 kg/h. */
  readonly rate?: PlantFileSize;
  /** The share of the charge that reaches the stock, such as 95%. */
  readonly charge_efficiency?: WrittenQuantity;
  /** The share of what leaves the stock that reaches the bus, such as 95%. */
  readonly discharge_efficiency?: WrittenQuantity;
  /** The share of its capacity that must stay, such as 10%. */
  readonly min_charge?: WrittenQuantity;
  /** The share of its capacity above min_charge that only an outage may use, such as 30%. */
  readonly reserve?: WrittenQuantity;
  /** The share of the stock that it loses, such as 0.02%/h. */
  readonly self_discharge?: WrittenQuantity;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The capacity lost in a year, such as 1%/year. */
  readonly degradation?: WrittenQuantity;
}

/** An engine, turbine or fuel cell that makes electricity on command. */
interface GeneratorEntry {
  readonly type: 'generator';
  /** Its rating, such as 100 kW, or optimize, or { min, max, step }. */
  readonly size: PlantFileSize;
  /** Its greatest output, as a share of the year's load, such as 30%. */
  readonly max_share?: WrittenQuantity;
  /** What it burns. Hydrogen with no price comes from the plant. */
  readonly fuel?: 'diesel' | 'gas' | 'natural_gas' | 'propane' | 'hydrogen';
  /** Such as 1.2 USD/L, 4 USD/gal, 5 USD/MMBtu or 6 USD/kg. */
  readonly fuel_price?: WrittenQuantity;
  /** For each unit of output, such as 0.25 L/kWh or 9000 Btu/kWh. Default: as a diesel set. */
  readonly fuel_use?: WrittenQuantity;
  /** For each unit of size while it runs, such as 0.08 L/h/kW. Default: as a diesel set, or 0 if fuel_use is given. */
  readonly idle_fuel_use?: WrittenQuantity;
  /** Its least output while it runs. A surplus is spilled. Default: 25%. */
  readonly min_load?: WrittenQuantity;
  /** What it gives off for each unit of output, in place of its fuel's factor, such as 0.4 kg/kWh. */
  readonly co2?: WrittenQuantity;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced: 20 years, or 15000 h of running. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The rating lost in a year, such as 1%/year. */
  readonly degradation?: WrittenQuantity;
}

/** An electrolyzer: the PEM model, or a constant consumption. */
interface ElectrolyzerEntry {
  readonly type: 'electrolyzer';
  /** The electricity that it takes at full load, such as 50 MW, or optimize, or { min, max, step }. */
  readonly size: PlantFileSize;
  /** Its least load in every step, such as 30%. */
  readonly must_run?: WrittenQuantity;
  /** A constant use of electricity, in place of the PEM model, such as 55 kWh/kg. */
  readonly consumption?: WrittenQuantity;
  /** The time at full load that wears a stack out. Default: 80000 h. */
  readonly stack_life?: WrittenQuantity;
  /** What new stacks cost, as a share of capex. Default: 15%. */
  readonly stack_cost?: WrittenQuantity;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The output lost in a year, in place of the PEM model's wear, such as 1%/year. */
  readonly degradation?: WrittenQuantity;
}

/** A connection through which the plant buys and sells. */
interface GridEntry {
  readonly type: 'grid';
  /** A URDB JSON file, or a time-of-use tariff written out. */
  readonly tariff?: string | {
    /** Prices of energy. Each hour takes the first line that fits it. */
    readonly energy: ReadonlyArray<{
      /** Such as 0.12 USD/kWh. */
      readonly price: WrittenQuantity;
      /** What exports earn in these hours, such as 0.04 USD/kWh. */
      readonly sell_price?: WrittenQuantity;
      /** From the first hour up to the second, such as 16-21 or "7-10, 18-22". Default: all. */
      readonly hours?: string;
      /** Default: every day. */
      readonly days?: 'weekdays' | 'weekends';
      /** Such as Jun-Sep or "Jan, Nov-Dec". Default: all. */
      readonly months?: string;
    }>;
    /** Charges on each month's peak purchase. All the lines are added. */
    readonly demand?: ReadonlyArray<{
      /** Such as 15 USD/kW. */
      readonly price: WrittenQuantity;
      /** From the first hour up to the second, such as 16-21 or "7-10, 18-22". Default: all. */
      readonly hours?: string;
      /** Default: every day. */
      readonly days?: 'weekdays' | 'weekends';
      /** Such as Jun-Sep or "Jan, Nov-Dec". Default: all. */
      readonly months?: string;
    }>;
    /** A month's peak is billed at no less than this share of the year's, such as 80%. */
    readonly ratchet?: WrittenQuantity;
    /** Such as 50 USD/month or 2 USD/day. */
    readonly fixed?: WrittenQuantity;
    /** The least of a month's bill, such as 100 USD/month. */
    readonly minimum?: WrittenQuantity;
    /** Whether exports offset purchases made at the same price. */
    readonly net_metering?: boolean;
  };
  /** In place of a tariff, such as 0.12 USD/kWh or { file: prices.csv }. */
  readonly buy_price?: PlantFileSeries;
  /** What exports earn, in place of a tariff's own rule. Without either, nothing is exported. */
  readonly sell_price?: PlantFileSeries;
  /** On each month's peak purchase, such as 15 USD/kW: one value or twelve. */
  readonly demand_charge?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The most that it buys, such as 2 MW. Default: no limit. */
  readonly import_limit?: PlantFileSeries;
  /** The most that it sells, such as 500 kW. Default: no limit. */
  readonly export_limit?: PlantFileSeries;
  /** What its purchases give off, such as 0.4 kg/kWh. */
  readonly co2?: PlantFileSeries;
  /** What it trades. Default: electricity. */
  readonly commodity?: string;
  /** Whether the baseline has it too. Default: true. */
  readonly existing?: boolean;
}

/** A model that declares an asset. Its own parameters stand beside these keys. */
interface ModelEntry {
  /** The class, or the name of a built-in one or of one in `module`. */
  readonly type: { new (config: never, context: never): object; readonly schema: ConfigSchema } | Capitalize<string>;
  /** For your own model: the .ts or .js file that exports the class named in type. */
  readonly module?: string;
  /** The greatest output of a source or a converter, to which its model is scaled. Default: the model's own. */
  readonly size?: PlantFileSize;
  /** Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD. */
  readonly capex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost. */
  readonly opex?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** For each unit of output, such as 2 USD/MWh. */
  readonly variable_cost?: WrittenQuantity | ReadonlyArray<WrittenQuantity>;
  /** The time after which it is replaced, such as 15 years. Default: the plant's life. */
  readonly life?: WrittenQuantity;
  /** Incentives, which add up. */
  readonly credits?: ReadonlyArray<{
    /** Received in year 0, such as 30%. */
    readonly share_of_capex?: WrittenQuantity;
    /** Such as 3 USD/kg or 27.5 USD/MWh. */
    readonly rate?: WrittenQuantity;
    /** For how long the rate is paid, such as 10. Default: the plant's life. */
    readonly years?: WrittenQuantity;
  }>;
  /** Whether it is already there: it is then in the baseline, and its capital is spent. */
  readonly existing?: boolean;
  /** The output lost in a year, in place of the model's own, such as 1%/year. */
  readonly degradation?: WrittenQuantity;
  readonly [parameter: string]: unknown;
}

/** One entry under a plant file's `assets`. */
export type PlantFileAsset = LoadEntry | PvEntry | WindEntry | WaveEntry | TidalEntry | BatteryEntry | StoreEntry | GeneratorEntry | ElectrolyzerEntry | GridEntry | ModelEntry;

/** A plant file as an object, for `loadStudy`. */
export interface PlantFile {
  /** The version of this format. */
  readonly plantwright: 1;
  /** The title of its report. */
  readonly name?: string;
  /** A sentence or two for its report. */
  readonly description?: string;
  /** Where the plant is. It is needed only for weather. */
  readonly site?: {
    /** Degrees north. Default: the weather file's. */
    readonly latitude?: number;
    /** Degrees east. Default: the weather file's. */
    readonly longitude?: number;
    /** The clock of the plant's loads and tariffs: hours ahead of UTC, or a name such as America/Chicago. */
    readonly timezone?: number | string;
    /** The weather for PV: a TMY, EPW, PVGIS, NSRDB or other file. */
    readonly solar?: string | Readonly<Record<string, unknown>>;
    /** The weather for wind turbines: a WIND Toolkit, Open-Meteo, mast or other file. */
    readonly wind?: string | Readonly<Record<string, unknown>>;
  };
  /** The year that gives undated series their weekdays. Default: that of the first dated series, or 2018. */
  readonly year?: number;
  /** The length of a step, such as 15 min. Default: that of the finest series, or 1 h. */
  readonly step?: WrittenQuantity;
  /** What there is, by names of your choice. */
  readonly assets: Readonly<Record<string, PlantFileAsset>>;
  /** How the plant is run. Default: least_cost, with foresight of the whole year. */
  readonly dispatch?: 'least_cost' | 'rolling' | 'rules';
  /** How far rolling dispatch sees. Default: 48 h. */
  readonly look_ahead?: WrittenQuantity;
  /** What a generator does under rules. Default: load_following. */
  readonly strategy?: 'load_following' | 'cycle_charging';
  /** How the sizes that are left to optimize are chosen. */
  readonly sizing?: {
    /** How far above the linear view's bound the search may end. Default: 0.01%. */
    readonly gap?: WrittenQuantity;
    /** Such as 60 s. It then ends with the best sizes so far. Default: none. */
    readonly time_limit?: WrittenQuantity;
  };
  /** How money is counted. */
  readonly finance: {
    /** The plant's life in whole years, such as 25 years. */
    readonly life: WrittenQuantity;
    /** Such as 8%. It is real without inflation, and nominal with it. */
    readonly discount_rate: WrittenQuantity;
    /** The yearly rise of all prices and credits after year 1. Default: 0%. */
    readonly inflation?: WrittenQuantity;
    /** Income tax, which costs lower and sales raise. Default: 0%. */
    readonly tax_rate?: WrittenQuantity;
    /** With tax: 'MACRS 5 years' or 'straight line 20 years'. Default: a straight line over the life. */
    readonly depreciation?: string;
    /** A loan for the capital of year 0. */
    readonly debt?: {
      /** Of the capital, net of its credit, such as 60%. */
      readonly share: WrittenQuantity;
      /** Its interest, such as 6%. */
      readonly rate: WrittenQuantity;
      /** Such as 15 years. Default: the plant's life. */
      readonly term?: WrittenQuantity;
    };
  };
  /** Outages to test the plant against, by names of your choice. */
  readonly outages?: Readonly<Record<string, {
    /** How long it lasts, such as 48 h. */
    readonly duration: WrittenQuantity;
    /** The assets that are out. Default: the grids. */
    readonly out?: ReadonlyArray<string>;
    /** The share of the load that must be served, such as 50%, or a power. Default: 100%. */
    readonly critical_load?: WrittenQuantity;
    /** By generator: the fuel in its tank, such as 2000 L. Default: it never runs out. */
    readonly fuel?: Readonly<Record<string, WrittenQuantity>>;
    /** The chosen sizes may lose load in at most this share of start times, such as 1%. Default: no limit. */
    readonly max_lolp?: WrittenQuantity;
  }>>;
  /** Runs every combination of some values, by their keys, such as battery.energy. */
  readonly sweep?: Readonly<Record<string, ReadonlyArray<string | number | boolean> | {
    /** The first. */
    readonly from: WrittenQuantity;
    /** The last. */
    readonly to: WrittenQuantity;
    /** The step. */
    readonly step: WrittenQuantity;
  }>>;
  /** What is not known exactly. The run adds a tornado chart, and the P10, P50 and P90 of cost and NPV. */
  readonly uncertain?: {
    /** By their paths, such as roof.capex. */
    readonly values?: Readonly<Record<string, {
      /** The least value. */
      readonly min?: string | number;
      /** The most likely value, which makes a range triangular. */
      readonly likely?: string | number;
      /** The greatest value. */
      readonly max?: string | number;
      /** A range either side of the study's value, such as 20%. */
      readonly within?: string | number;
      /** The mean. Default, with sd: the study's value. */
      readonly mean?: string | number;
      /** The standard deviation. */
      readonly sd?: string | number;
      /** The shape, with sd. Default: normal. */
      readonly distribution?: 'normal' | 'lognormal';
      /** Values that are equally likely. */
      readonly one_of?: ReadonlyArray<string | number>;
    }>>;
    /** Years that are equally likely. */
    readonly weather_years?: ReadonlyArray<string | number | Readonly<Record<string, string | number>>>;
    /** The weather on which the sizes are chosen. Default: base_year, the site's own. */
    readonly size_on?: 'base_year' | 'every_year';
    /** Whether each case keeps the base case's sizes, or has its own. Default: held. */
    readonly sizes?: 'held' | 'chosen';
    /** How many are drawn: at least 20, or 0 for none. Default: 200. */
    readonly samples?: number;
    /** The same seed draws the same samples. Default: 0. */
    readonly seed?: number;
    /** Outputs to follow besides cost and NPV. */
    readonly figures?: ReadonlyArray<string>;
  };
}
