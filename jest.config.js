import { buildId } from './scripts/build-id.js';

export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '<rootDir>/scripts/jest-transform.js' },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/out/'],
  moduleNameMapper: {
    '^plantwright/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
    '^#(\\w+)$': '<rootDir>/packages/$1/src/internal.ts',
    '^#(\\w+)/(.+)$': '<rootDir>/packages/$1/src/$2/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  setupFiles: ['<rootDir>/test/support/seed.ts', '<rootDir>/packages/node/src/install.ts'],
  // Tests of the source share queues and folders with the built command line.
  globals: { PLANTWRIGHT_BUILD: buildId() },
  testTimeout: 120_000,
  workerIdleMemoryLimit: '1GB',
  maxWorkers: 2,
};
