import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Most tests wait on other processes, so even two cores can run two files.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**'],
          testTimeout: 60_000,
          // Loading the product anew for each file takes a tenth of the run. So a helper must keep
          // no state, and register no hook, at the top of its module.
          isolate: false,
          // These tests stay on loopback, and Node parses such a file at each of hundreds of starts.
          env: { NODE_EXTRA_CA_CERTS: '' },
        },
      },
      {
        test: {
          name: 'system',
          include: ['test/system/**/*.test.ts'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
    ],
  },
});
