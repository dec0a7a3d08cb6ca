import { defineConfig } from 'vitest/config';

const common = { testTimeout: 120_000, hookTimeout: 120_000, setupFiles: ['test/support/seed.ts'] };

export default defineConfig({
  test: {
    projects: [
      // All that a fresh clone can run.
      {
        test: {
          ...common,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{shared,package,cluster}/**'],
        },
      },
      // Other people's puzzles, and every conversation again under Discord's API description.
      {
        test: {
          ...common,
          name: 'shared',
          include: ['test/{shared,commands}/**/*.test.ts'],
          env: { DISCORD_OPENAPI: '../shared/reference/discord-openapi.json' },
        },
      },
      // Real Redis and PostgreSQL servers, with the store's tests again on the latter.
      {
        test: {
          ...common,
          name: 'cluster',
          include: ['test/{cluster,store}/**/*.test.ts'],
          globalSetup: ['test/cluster/postgres.ts'],
        },
      },
      { test: { ...common, name: 'package', include: ['test/package/**/*.test.ts'] } },
    ],
  },
});
