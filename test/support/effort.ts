/**
 * `npm test` sets this, to stay under a minute. `npm run test:thorough` and the other suites do not,
 * and so run every property test in full and open a new store for every bot.
 */
export const IS_QUICK = process.env.QUICK_TESTS === '1';

/** The options for a property test. A quick run tries the first fifth of the same seeded cases. */
export const runs = (count) => ({ numRuns: IS_QUICK ? Math.ceil(count / 5) : count });
