import { buildId } from './scripts/build-id.js';
import { publicEntries } from './scripts/entries.js';

export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.(ts|css)$|nlopt-js': '<rootDir>/scripts/jest-transform.js' },
  transformIgnorePatterns: ['/node_modules/(?!.*nlopt-js)'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/out/', '<rootDir>/test/consumers/'],
  moduleNameMapper: {
    ...Object.fromEntries(
      Object.entries(publicEntries).map(([name, file]) => [`^${name}$`, `<rootDir>/${file}`]),
    ),
    '^highs/runtime$': '<rootDir>/test/support/highs-runtime.ts',
    '^(.*)\\?text$': '$1',
    '^#(\\w+)$': '<rootDir>/packages/$1/src/internal.ts',
    '^#(\\w+)/(.+)$': '<rootDir>/packages/$1/src/$2/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Tests of the source share queues and folders with the built command line.
  globals: { PLANTWRIGHT_BUILD: buildId() },
  setupFiles: ['<rootDir>/test/support/seed.ts', '<rootDir>/test/support/install-host.ts'],
  testTimeout: 120_000,
  workerIdleMemoryLimit: '1GB',
  maxWorkers: 2,
};
