import { expect, test } from 'vitest';
import { listLines } from '../../src/puzzle/line.ts';
import { decodeGlyphs } from '../../src/vision/clues/beam-search.ts';
import { buildClueCandidates } from '../../src/vision/clues/candidates.ts';
import { ClueSelector } from '../../src/vision/correction/clue-selector.ts';
import { assessSelection } from '../../src/vision/correction/doubts.ts';
import { createJoinEstimator } from '../../src/vision/digits/joins.ts';
import { ImageView } from '../../src/vision/image/view.ts';
import { PAPER, read, typed } from '../support/puzzles.ts';

const paper = read(PAPER);

const digit = (value, x, y, joins = 0.01) => ({
  x,
  y,
  height: 10,
  presence: 0.99,
  valueProbabilities: Array.from({ length: 10 }, (_, i) => Number(i === value)),
  nextJoinProbability: joins,
  previousJoinProbability: joins,
});

test('digits are grouped in every way that fits the line, likeliest first', () => {
  const glyphs = [digit(1, 0, 0, 0.6), digit(1, 8, 0, 0.6), digit(2, 20, 0)];
  const spelled = (length) =>
    decodeGlyphs(glyphs, length, createJoinEstimator('row', [glyphs])).map(({ numbers }) =>
      numbers.map(({ value }) => value).join(' '),
    );
  expect(spelled(15).slice(0, 3)).toEqual(['11 2', '1 1 2', '1 12']);
  expect(spelled(10)[0]).toBe('1 1 2');
});

/** The paper's clues, with the first number of some lines half read as another. */
function misread(changes) {
  const lines = [...paper.rows, ...paper.columns].map((clue, i) => {
    if (!changes[i]) return [{ clue, cost: 0 }];
    const [length, cost] = changes[i];
    return [
      { clue: clue.with(0, { length, colour: 1 }), cost: 0 },
      { clue, cost },
    ];
  });
  const bounds = { row: Array(11), column: Array(11) };
  const glyphs = { row: Array(10).fill([{}]), column: Array(10).fill([{}]) };
  return {
    lines,
    glyphs,
    colours: paper.colours,
    lineCosts: lines.map(() => 0),
    grid: { layout: { bounds, trimmedEnds: [] } },
  };
}

async function corrected(candidates) {
  const chooser = new ClueSelector(candidates);
  return assessSelection(candidates, await chooser.findNext(20, Infinity), chooser, Infinity);
}

test('the solver mends misreadings, even two that leave the totals equal', async () => {
  const { puzzle, doubts } = await corrected(misread({ 0: [2, 1], 8: [5, 1.5], 14: [1, 0.5] }));
  expect(typed(puzzle)).toEqual(typed(paper));
  expect(doubts).toEqual([]);
});

test('a correction that the picture does not support is a doubt', async () => {
  const { puzzle, doubts } = await corrected(misread({ 2: [1, 6] }));
  expect(typed(puzzle)).toEqual(typed(paper));
  expect(doubts).toEqual([listLines(paper)[2]]);
});

test('a total written beside each clue is left out', () => {
  const edges = Array.from({ length: 11 }, (_, i) => 200 + 20 * i);
  const digits = [paper.rows, paper.columns].flatMap((clues, side) =>
    clues.flatMap((clue, line) => {
      const lengths = clue.map(({ length }) => length);
      return [...lengths, lengths.reduce((a, b) => a + b)].reverse().flatMap((number, k) => {
        const [x, y] =
          side === 0 ? [190 - 20 * k, 210 + 20 * line] : [210 + 20 * line, 190 - 20 * k];
        return number < 10
          ? digit(number, x, y)
          : [digit(1, x - 3, y, 0.99), digit(0, x + 3, y, 0.99)];
      });
    }),
  );
  const view = ImageView.fromBitmap({ width: 1, height: 1, data: new Uint8ClampedArray(4) });
  const layout = {
    view,
    bounds: { row: edges, column: edges },
    sides: { row: 'before', column: 'before' },
  };
  const [{ lines }] = buildClueCandidates({ layout, digits, digitHeight: 10 });
  expect(lines.map(([{ clue }]) => clue)).toEqual([...paper.rows, ...paper.columns]);
});
