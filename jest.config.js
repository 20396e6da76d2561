const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '(\\.ts|-schema\\.js)$': '<rootDir>/scripts/jest-transform.js' },
  transformIgnorePatterns: ['/node_modules/(?!@actions/workflow-parser/)'],
  modulePathIgnorePatterns: ['<rootDir>/(dist|build)/'],
};

export default {
  // Only a hang should reach this, on however slow a machine.
  testTimeout: 300_000,
  // By default, two cores would run one test at a time.
  maxWorkers: '100%',
  coverageProvider: 'v8',
  // The fronts are tested as processes of their own, which Jest does not measure.
  collectCoverageFrom: ['src/**/*.ts', '!src/{action,cli}/**', '!src/node-version.ts'],
  coverageReporters: ['text-summary', 'html'],
  projects: [
    {
      ...shared,
      displayName: 'core',
      testMatch: ['**/__tests__/**/*.test.js', '!**/__tests__/interop/**'],
    },
    { ...shared, displayName: 'interop', testMatch: ['**/__tests__/interop/*.test.js'] },
  ],
};
