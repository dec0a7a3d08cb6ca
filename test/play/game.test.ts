import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextHint } from '../../src/coach/hint.ts';
import { deepenHint, hintFor, newGame, play, startHint } from '../../src/play/game.ts';
import { puzzleFrom } from '../../src/puzzle/grid.ts';
import { anyGrid } from '../support/puzzles.ts';

test('hints finish a game from any marks, even when a misplaced line has been crossed out', () =>
  fc.assert(
    fc.asyncProperty(
      anyGrid(6),
      fc.array(fc.tuple(fc.nat(), fc.nat(1)), { minLength: 1 }),
      async (picture, taps) => {
        const puzzle = puzzleFrom(picture);
        const marks = taps.map(([cell, value]) => ({ cell: cell % picture.cells.length, value }));
        let game = play(newGame({ puzzle }, 0), { by: 'a', marks }, 0);
        for (let hints = 0; !game.end && hints < 2 * picture.cells.length; hints++) {
          const hint = await hintFor(game, async (grid) => nextHint(puzzle, grid, Infinity));
          game = deepenHint(deepenHint(startHint(game, hint), 'a', 0), 'a', 0);
        }
        expect(game.end?.won).toBe(true);
      },
    ),
    { numRuns: 300 },
  ));
