import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deriveClue } from '../../../src/puzzle/grid.ts';
import { minGapBefore } from '../../../src/puzzle/puzzle.ts';
import { LineSolver, packClue } from '../../../src/solver/lines/line-solver.ts';
import { createSeededRandom } from '../../../src/util/random.ts';
import { runs } from '../../support/effort.ts';

/** The values that each cell takes in some placement, by plain recursion. */
function supported(clue, domains) {
  const result = domains.map(() => 0);
  const known = new Map();
  const allows = (p, value) => p < domains.length && (domains[p] >> value) & 1;
  const place = (k, p) => {
    if (p === domains.length) return k === clue.length;
    if (known.has(`${k} ${p}`)) return known.get(`${k} ${p}`);
    const steps = [{ values: [0], next: k }];
    if (k < clue.length) {
      const gap = minGapBefore(clue, k + 1) ? [0] : [];
      steps.push({ values: [...Array(clue[k].length).fill(clue[k].colour), ...gap], next: k + 1 });
    }
    const good = steps.filter(
      ({ values, next }) =>
        values.every((v, i) => allows(p + i, v)) && place(next, p + values.length),
    );
    for (const { values } of good) {
      for (const [i, value] of values.entries()) result[p + i] |= 1 << value;
    }
    known.set(`${k} ${p}`, good.length > 0);
    return good.length > 0;
  };
  return place(0, 0) ? result : undefined;
}

const lengths = fc.oneof(
  fc.integer({ min: 1, max: 40 }),
  fc.constantFrom(30, 31, 32, 33, 63, 64, 65, 96, 250),
);

test('the line solver finds exactly what every placement agrees on, across word boundaries', () => {
  fc.assert(
    fc.property(lengths, fc.integer({ min: 1, max: 3 }), fc.nat(), (length, colours, seed) => {
      const random = createSeededRandom(seed);
      const pick = () => Math.floor(random() * (colours + 1));
      const [change, reveal] = [random() ** 3, random() ** 2];
      const line = [pick()];
      while (line.length < length) line.push(random() < change ? pick() : line.at(-1));
      const domains = line.map((value) =>
        random() < reveal ? (1 << value) | (1 << pick()) : (2 << colours) - 1,
      );
      if (random() < 0.3) domains[Math.floor(random() * length)] = 1 << pick();

      const solver = new LineSolver(length, colours + 1);
      const state = new Int32Array(solver.narrowed.length);
      const word = (value, p) => value * solver.words + (p >> 5);
      const values = [...Array(colours + 1).keys()];
      for (const [p, domain] of domains.entries()) {
        for (const value of values) state[word(value, p)] |= ((domain >> value) & 1) << p;
      }
      const narrowed = solver.solve(packClue(deriveClue(line)), state, 0)
        ? domains.map((_, p) =>
            values.reduce(
              (d, value) => d | (((solver.narrowed[word(value, p)] >>> p) & 1) << value),
              0,
            ),
          )
        : undefined;
      expect(narrowed).toEqual(supported(deriveClue(line), domains));
    }),
    runs(1500),
  );
});
