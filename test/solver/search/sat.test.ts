import fc from 'fast-check';
import { expect, test } from 'vitest';
import { literalOf, not } from '../../../src/solver/milp/literal.ts';
import { SatSolver } from '../../../src/solver/search/sat/sat-solver.ts';
import { createSeededRandom } from '../../../src/util/random.ts';
import { runs } from '../../support/effort.ts';

const VARIABLES = 9;
const variables = Array.from({ length: VARIABLES }, (_, i) => i + 1);
const literal = fc.integer({ min: 0, max: 2 * VARIABLES + 1 });
const formula = fc.array(fc.array(literal, { minLength: 2, maxLength: 5 }), {
  maxLength: 60,
  size: 'max',
});
const MODES = ['stable', 'focused'];

test('excluding each solution in turn lists exactly those that brute force finds', () => {
  fc.assert(
    fc.property(formula, fc.constantFrom(...MODES), (clauses, mode) => {
      const holdsIn = (bits, l) => ((((bits << 1) | 1) >> (l >> 1)) & 1) !== (l & 1);
      const truth = [...Array(2 ** VARIABLES).keys()].filter((bits) =>
        clauses.every((clause) => clause.some((l) => holdsIn(bits, l))),
      );

      const sat = new SatSolver(VARIABLES);
      for (const clause of clauses) sat.addClause(clause);
      const found = [];
      while (found.length <= truth.length && sat.solve(Infinity, mode) === 'satisfied') {
        const chosen = variables.map(literalOf).map((l) => (sat.isTrue(l) ? l : not(l)));
        found.push(chosen.reduce((bits, l, i) => bits | ((1 - (l & 1)) << i), 0));
        sat.addClause(chosen.map(not));
      }
      expect(found.sort((a, b) => a - b)).toEqual(truth);
    }),
    runs(300),
  );
});

test.each(MODES)(
  'nine pigeons do not fit eight holes, through pauses and deletions (%s)',
  (mode) => {
    const sat = new SatSolver(72);
    const sits = (pigeon, hole) => literalOf(1 + 8 * pigeon + hole);
    const holes = [...Array(8).keys()];
    for (let pigeon = 0; pigeon < 9; pigeon++) {
      sat.addClause(holes.map((hole) => sits(pigeon, hole)));
      for (let other = 0; other < pigeon; other++) {
        for (const hole of holes) sat.addClause([not(sits(pigeon, hole)), not(sits(other, hole))]);
      }
    }
    let result = 'paused';
    while (result === 'paused') result = sat.solve(500, mode);
    expect(result).toBe('refuted');
    expect(sat.conflicts).toBeGreaterThan(5000);
  },
);

test('a planted solution survives a long search', () => {
  const random = createSeededRandom(3);
  const planted = Array.from({ length: 301 }, () => Number(random() < 0.5));
  const clauses = [];
  while (clauses.length < 1290) {
    const clause = [0, 0, 0].map(() => 2 + Math.floor(600 * random()));
    const agreeing = clause.filter((l) => planted[l >> 1] === (l & 1)).length;
    if (agreeing === 1 || agreeing === 2) clauses.push(clause);
  }
  const sat = new SatSolver(300);
  for (const clause of clauses) sat.addClause(clause);
  expect(sat.solve(Infinity, 'focused')).toBe('satisfied');
  expect(clauses.filter((clause) => !clause.some((l) => sat.isTrue(l)))).toEqual([]);
});
