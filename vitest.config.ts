import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const common = {
  chaiConfig: { truncateThreshold: 400 },
  testTimeout: 120_000,
  hookTimeout: 120_000,
  setupFiles: ['test/support/seed.ts'],
  // Tests share no state, so discord.js and HiGHS need loading only once in each worker.
  isolate: false,
  maxWorkers: availableParallelism(),
};

const READING = [
  'test/vision/read.test.ts',
  'test/bin/read.test.ts',
  'test/commands/input/pictures.test.ts',
];

/** Outages and stops. They need nothing more, but most of their time is spent waiting. */
const FAULTS = [
  'test/commands/{faults,platform}.test.ts',
  'test/bin/{disk,doctor,listen,operating,output,store}.test.ts',
];

/** A flood must be acknowledged within Discord's three seconds, so it runs last and alone. */
const FLOOD = 'test/commands/fairness.test.ts';
const flood = { ...common, include: [FLOOD], sequence: { groupOrder: 2 } };
const openApi = { DISCORD_OPENAPI: '../shared/reference/discord-openapi.json' };

export default defineConfig({
  test: {
    projects: [
      // Quick, and needing nothing but a fresh clone.
      {
        test: {
          ...common,
          name: 'unit',
          // These spend much of their time waiting, so the cores can carry one worker more.
          maxWorkers: availableParallelism() + 1,
          sequence: { groupOrder: 1 },
          include: ['test/**/*.test.ts'],
          exclude: ['test/{shared,package,image,cluster,browser}/**', ...READING, ...FAULTS, FLOOD],
        },
      },
      { test: { ...flood, name: 'unit-flood' } },
      { test: { ...common, name: 'faults', include: FAULTS } },
      // The reader on many made-up pictures. It needs nothing more, but takes as long as the rest.
      { test: { ...common, name: 'vision', include: READING } },
      // Other people's puzzles, and every conversation again under Discord's API description.
      {
        test: {
          ...common,
          name: 'shared',
          include: ['test/{shared,commands}/**/*.test.ts'],
          exclude: [FLOOD],
          env: openApi,
        },
      },
      { test: { ...flood, name: 'shared-flood', env: openApi } },
      // Real Redis and PostgreSQL servers, with the store's tests again on the latter.
      {
        test: {
          ...common,
          name: 'cluster',
          include: ['test/{cluster,store}/**/*.test.ts'],
          globalSetup: ['test/cluster/postgres.ts'],
        },
      },
      // The board's page in Chromium, which needs the cores more than a second worker does.
      {
        test: { ...common, name: 'browser', maxWorkers: 1, include: ['test/browser/**/*.test.ts'] },
      },
      { test: { ...common, name: 'package', include: ['test/package/**/*.test.ts'] } },
      { test: { ...common, name: 'image', include: ['test/image/**/*.test.ts'] } },
    ],
  },
});
