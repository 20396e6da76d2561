const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': ['ts-jest', { useESM: true }],
    '-schema\\.js$': '<rootDir>/__tests__/support/json-imports.cjs',
  },
  transformIgnorePatterns: ['/node_modules/(?!@actions/workflow-parser/)'],
  modulePathIgnorePatterns: ['<rootDir>/(dist|build)/'],
};

export default {
  // Only a hang should reach this, on however slow a machine.
  testTimeout: 300_000,
  projects: [
    {
      ...shared,
      displayName: 'core',
      testMatch: ['**/__tests__/**/*.test.js', '!**/__tests__/interop/**'],
    },
    { ...shared, displayName: 'interop', testMatch: ['**/__tests__/interop/*.test.js'] },
  ],
};
