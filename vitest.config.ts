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
          exclude: ['test/{shared,package}/**'],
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
      { test: { ...common, name: 'package', include: ['test/package/**/*.test.ts'] } },
    ],
  },
});
