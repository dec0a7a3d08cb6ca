import { percentile } from '../../src/util/numbers.ts';
import type { Exchange } from '../../test/loopback/exchange.ts';

/** Runs one load, and returns rows for the report: what was measured, and the result. */
export type LoadScenario = () => Promise<string[][]>;

/** Formats a percentile of some times. `fraction` is 0.5 for the median, and 1 for the longest. */
export const formatPercentileMs = (times: readonly number[], fraction: number): string =>
  `${Math.round(percentile(times, fraction))} ms`;

export const timeToAnswer = ({ sentAt, changedAt }: Exchange): number => changedAt - sentAt;
