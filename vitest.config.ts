import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const common = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  setupFiles: ['test/support/seed.ts'],
  // Tests share no state, so discord.js and HiGHS need loading only once in each worker.
  isolate: false,
  // Conversations spend much of their time waiting, so a core can carry more than one.
  maxWorkers: availableParallelism() + 1,
};

const READING = [
  'test/vision/read.test.ts',
  'test/bin/read.test.ts',
  'test/commands/input/pictures.test.ts',
];

export default defineConfig({
  test: {
    projects: [
      // Quick, and needing nothing but a fresh clone.
      {
        test: {
          ...common,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{shared,package,cluster}/**', ...READING],
        },
      },
      // The reader on many made-up pictures. It needs nothing more, but takes as long as the rest.
      { test: { ...common, name: 'vision', include: READING } },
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
