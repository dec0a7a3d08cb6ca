import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computeLineStatus } from '../../src/coach/line-status.ts';
import { deriveClue } from '../../src/puzzle/grid.ts';
import { isSameClue } from '../../src/puzzle/puzzle.ts';
import { runs } from '../support/effort.ts';
import { everyLine } from '../support/puzzles.ts';

const LINES = everyLine(6, 2);
const startsIn = (line) =>
  line.flatMap((value, p) => (value > 0 && value !== line[p - 1] ? p : []));

test('a block is placed just when it is filled in and every way to finish the line has it there', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(...LINES),
      fc.array(fc.constantFrom('shown', 'shown', 'hidden', 0, 1), { minLength: 6, maxLength: 6 }),
      (line, kinds) => {
        const clue = deriveClue(line);
        const marks = kinds.map((kind, p) => ({ shown: line[p], hidden: -1 })[kind] ?? kind);
        const ways = LINES.filter(
          (way) =>
            isSameClue(deriveClue(way), clue) && marks.every((m, p) => m < 0 || m === way[p]),
        ).map(startsIn);
        const placed = clue.map(
          ({ length }, k) =>
            new Set(ways.map((starts) => starts[k])).size === 1 &&
            !marks.slice(ways[0][k], ways[0][k] + length).includes(-1),
        );
        expect(computeLineStatus(clue, marks)).toEqual({ isBroken: ways.length === 0, placed });
      },
    ),
    runs(500),
  ));
