import { expect, test } from '@jest/globals';
import { GenericStorage } from 'plantwright/converters';
import { battery, cable, combiner, daily, plantOf, sells, wind } from './book-plants.js';

class Leaky extends GenericStorage {
  compute() {
    super.compute();
    this.output.value = this.output.value.map((power) => 0.9 * power);
  }
}

async function spillOf(study, models) {
  const { checks } = await (await plantOf(study, { models })).run();
  return checks.filter(({ id }) => id === 'spill-sold').map(({ message }) => message);
}

test("what a user's model loses is sold only if the priced stream is the one that enters it", async () => {
  const store = { ...battery({ demand_profile: 3000 }), performance_model: { model: 'Leaky' } };
  const selling = (stream) =>
    spillOf([{ wind: wind(3000), store }, [cable('wind', 'store')], sells(stream, ['wind', 'store'])], {
      Leaky,
    });
  expect(await selling('store')).toEqual([]);
  expect(await selling('wind')).toEqual([expect.stringContaining('(10%) is spilled or lost')]);
});

test('the sum of a source and a net flow has already borne the losses of the store', async () => {
  const store = {
    ...battery({ demand_profile: 1000, round_trip_efficiency: 0.64 }, 'DemandOpenLoopStorageController'),
    performance_model: { model: 'StoragePerformanceModel' },
  };
  const technologies = { wind: wind(daily((hour) => (hour < 6 ? 2000 : 0))), store, bus: combiner };
  const wires = [cable('wind', 'store'), cable('wind', 'bus'), cable('store', 'bus')];
  expect(await spillOf([technologies, wires, sells('bus', ['wind', 'store'])])).toEqual([]);
});
