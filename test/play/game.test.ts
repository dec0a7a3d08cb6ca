import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findNextHint } from '../../src/coach/hint.ts';
import { computeContributions, createGame } from '../../src/play/game.ts';
import { advanceHint, findGameHint, startHint } from '../../src/play/hints.ts';
import { toPencilMark } from '../../src/play/marks.ts';
import { marksToChanges, playMove, redoMove, undoMove } from '../../src/play/moves.ts';
import { derivePuzzle } from '../../src/puzzle/grid.ts';
import { runs } from '../support/effort.ts';
import { anyGrid, PAPER, read } from '../support/puzzles.ts';

test('hints finish a game from any marks, even when a misplaced line has been crossed out', () =>
  fc.assert(
    fc.asyncProperty(
      anyGrid(6),
      fc.array(fc.tuple(fc.nat(), fc.nat(1)), { minLength: 1 }),
      async (picture, taps) => {
        const puzzle = derivePuzzle(picture);
        const marks = taps.map(([cell, value]) => ({ cell: cell % picture.cells.length, value }));
        const start = createGame({ puzzle }, 0);
        let { game } = playMove(start, 'a', marksToChanges(start, marks), 0);
        for (let hints = 0; !game.end && hints < 2 * picture.cells.length; hints++) {
          const hint = await findGameHint(game, async (grid) =>
            findNextHint(puzzle, grid, Infinity),
          );
          game = advanceHint(advanceHint(startHint(game, hint), 'a', 0).game, 'a', 0).game;
        }
        expect(game.end?.won).toBe(true);
      },
    ),
    runs(300),
  ));

const paper = createGame({ puzzle: read(PAPER) }, 0);
const paint = (game, by, value, ...cells) =>
  playMove(
    game,
    by,
    marksToChanges(
      game,
      cells.map((cell) => ({ cell, value })),
    ),
    0,
  );

test('undoing every stroke passes back through each board, and redoing returns through them', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: -3, max: 1 }), fc.uniqueArray(fc.nat(12)))),
      (strokes) => {
        let game = paper;
        const steps = strokes.flatMap(([value, cells]) => {
          const [before, turn] = [game.marks, paint(game, 'a', value, ...cells)];
          game = turn.game;
          return turn.move ? { move: turn.move, before, after: game.marks } : [];
        });
        for (const { move, before } of steps.toReversed()) {
          game = undoMove(game, move, 0);
          expect(game.marks).toEqual(before);
        }
        for (const { move, after } of steps) {
          game = redoMove(game, move, 0);
          expect(game.marks).toEqual(after);
        }
      },
    ),
  ));

test('a stroke spares a cell that has changed since it was seen, and so does an undo', () => {
  const first = paint(paper, 'a', 1, 0, 1, 2);
  const late = playMove(first.game, 'b', paint(paper, 'b', 0, 2, 3).move.changes, 0).game;
  expect(late.marks.slice(0, 4)).toEqual([1, 1, 1, 0]);

  const refilled = paint(paint(late, 'b', -1, 0).game, 'b', 1, 0).game;
  expect(computeContributions(refilled)).toEqual([
    { userId: 'a', percent: 67 },
    { userId: 'b', percent: 33 },
  ]);
  expect(undoMove(refilled, first.move, 0).marks.slice(0, 4)).toEqual([1, -1, -1, 0]);
});

test('pencil wins nothing, and leaves a hint up', () => {
  const game = createGame({ puzzle: read({ text: '2x1:1//1' }) }, 0);
  const hinted = startHint(
    game,
    findNextHint(game.puzzle, { width: 2, height: 1, cells: [-1, -1] }, Infinity),
  );
  const tried = paint(hinted, 'a', toPencilMark(1), 0).game;
  expect([tried.end, tried.hint.depth]).toEqual([undefined, 1]);
  expect(paint(tried, 'a', 1, 0).game.end.picture.cells).toEqual([1, 0]);
});
