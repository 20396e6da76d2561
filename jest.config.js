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
  projects: [
    {
      ...shared,
      displayName: 'core',
      testMatch: ['**/__tests__/**/*.test.js', '!**/__tests__/interop/**'],
    },
    { ...shared, displayName: 'interop', testMatch: ['**/__tests__/interop/*.test.js'] },
  ],
};
