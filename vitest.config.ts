import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** docs/development.md says what each suite covers and needs. */

const common = {
  chaiConfig: { truncateThreshold: 400 },
  testTimeout: 120_000,
  hookTimeout: 120_000,
  setupFiles: ['test/support/seed.ts'],
  // Tests share no state, so discord.js and HiGHS need loading only once in each worker.
  isolate: false,
  maxWorkers: availableParallelism(),
};

/** Node loads the modules itself. Vite's runner makes every import a getter, which slows the solver. */
const native = {
  ...common,
  experimental: { viteModuleRunner: false, nodeLoader: false },
  execArgv: ['--import', 'tsx'],
};

const VISION = [
  'test/vision/{marks,read,stuck}.test.ts',
  'test/bin/{print,read}.test.ts',
  'test/commands/print/pages.test.ts',
  'test/render/printed-text.test.ts',
  'test/commands/input/pictures.test.ts',
];

/** Starts, stops and outages. Most of their time is spent waiting. */
const FAULTS = [
  'test/commands/{faults,platform,daily/killed}.test.ts',
  'test/bin/{bot,disk,doctor,edit,listen,operating,output,play,store}.test.ts',
  'test/jobs/*.test.ts',
  'test/web/server/editor-fairness.test.ts',
];

/** Long searches, and checks that are repeated for every picture, day, character or typed case. */
const EXHAUSTIVE = [
  'test/catalogue/proofs.test.ts',
  'test/daily/two-years.test.ts',
  'test/commands/daily/two-weeks.test.ts',
  'test/bin/{given,typed}.test.ts',
  'test/solver/search/*.test.ts',
  'test/maker/treatments.test.ts',
  'test/render/text.test.ts',
];

/** Only `shared` runs these, along with every other conversation. */
const LONG_CONVERSATIONS = [
  'test/commands/{every-language,reply-language}.test.ts',
  'test/commands/play/activity.test.ts',
  'test/commands/daily/offers.test.ts',
  'test/commands/solve/model.test.ts',
];

/** A quick run tries only some of the cases in these. */
const PROPERTY_TESTS = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && readFileSync(file, 'utf8').includes('fast-check'));

/** A flood must be acknowledged within Discord's three seconds, so it runs last and alone. */
const FLOOD = 'test/commands/fairness.test.ts';
const flood = { ...common, include: [FLOOD], sequence: { groupOrder: 2 } };
const openApi = { DISCORD_OPENAPI: '../shared/reference/discord-openapi.json' };

const projects = [
  {
    ...native,
    name: 'unit',
    // These spend some of their time waiting, so the cores can carry one worker more.
    maxWorkers: availableParallelism() + 1,
    // The cores are full, so V8 should collect less often and optimise only the hottest code.
    execArgv: [...native.execArgv, '--min-semi-space-size=32', '--interrupt-budget=2000000'],
    sequence: { groupOrder: 1 },
    env: { QUICK_TESTS: '1' },
    globalSetup: ['test/support/stores-folder.mjs'],
    include: ['test/**/*.test.ts'],
    exclude: [
      'test/{shared,package,image,cluster,browser}/**',
      ...VISION,
      ...FAULTS,
      ...EXHAUSTIVE,
      FLOOD,
      ...LONG_CONVERSATIONS,
    ],
  },
  { ...native, name: 'thorough', include: [...EXHAUSTIVE, ...PROPERTY_TESTS] },
  { ...common, name: 'faults', include: FAULTS },
  { ...flood, name: 'faults-flood' },
  { ...native, name: 'vision', include: VISION },
  {
    ...common,
    name: 'shared',
    include: ['test/{shared,commands}/**/*.test.ts'],
    exclude: [FLOOD],
    env: openApi,
  },
  { ...flood, name: 'shared-flood', env: openApi },
  {
    ...common,
    name: 'cluster',
    include: ['test/{cluster,store}/**/*.test.ts'],
    globalSetup: ['test/cluster/postgres.ts'],
  },
  // Chromium needs the cores more than a second worker does.
  { ...common, name: 'browser', maxWorkers: 1, include: ['test/browser/**/*.test.ts'] },
  { ...common, name: 'package', include: ['test/package/**/*.test.ts'] },
  { ...common, name: 'image', include: ['test/image/**/*.test.ts'] },
];

export default defineConfig({ test: { projects: projects.map((test) => ({ test })) } });
