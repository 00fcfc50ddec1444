import { host, InputError, messageOf } from '#core';
import { COLUMN_NAMES, COLUMNS, failed, recordOf, type HourRecord } from './records.js';

const PANDAS_TYPES = {
  INT64: { pandas_type: 'int64', numpy_type: 'int64' },
  DOUBLE: { pandas_type: 'float64', numpy_type: 'float64' },
  STRING: { pandas_type: 'unicode', numpy_type: 'object' },
  BOOLEAN: { pandas_type: 'bool', numpy_type: 'bool' },
};

type ColumnTypes = Readonly<Record<keyof HourRecord, keyof typeof PANDAS_TYPES>>;

/** What makes pandas read the hour as the index, as SDOM expects. */
function pandasMetadata(types: ColumnTypes): object {
  return {
    index_columns: ['hour'],
    column_indexes: [],
    columns: COLUMN_NAMES.map((name) => ({
      name,
      field_name: name,
      ...PANDAS_TYPES[types[name]],
      metadata: null,
    })),
  };
}

export async function parquetBytes(records: readonly HourRecord[]): Promise<Uint8Array> {
  const { parquetWriteBuffer } = await import('hyparquet-writer');
  // Steps shorter than an hour give fractions of one.
  const types: ColumnTypes = records.some(({ USE_hours }) => USE_hours % 1 > 0)
    ? { ...COLUMNS, USE_hours: 'DOUBLE' }
    : COLUMNS;
  const columnData = COLUMN_NAMES.map((name) => {
    const type = types[name];
    const values = records.map((record) => (Number.isNaN(record[name]) ? null : record[name]));
    return {
      name,
      type,
      data: type === 'INT64' ? values.map((value) => (value === null ? null : BigInt(value))) : values,
    };
  });
  const kvMetadata = [{ key: 'pandas', value: JSON.stringify(pandasMetadata(types)) }];
  return new Uint8Array(
    parquetWriteBuffer({ columnData, kvMetadata, codec: 'UNCOMPRESSED', statistics: false }),
  );
}

export async function readParquet(path: string): Promise<HourRecord[]> {
  const { parquetReadObjects } = await import('hyparquet');
  let records: HourRecord[];
  try {
    records = (await parquetReadObjects({ file: new Uint8Array(host().files.read(path)).buffer })).map(
      recordOf,
    );
  } catch (error) {
    throw new InputError(`${path} cannot be read as Parquet: ${messageOf(error)}`);
  }
  const row = records.findIndex((record) =>
    Number.isNaN(record.hour + (failed(record) ? 0 : record.EUE + record.USE_hours)),
  );
  if (row >= 0) throw new InputError(`${path}: row ${row + 1} lacks its hour, EUE or USE_hours.`);
  return records;
}
