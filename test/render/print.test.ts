import { expect, test } from 'vitest';
import { loadCatalogue, unpackPuzzle } from '../../src/catalogue/catalogue.ts';
import { msg, verbatim } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import { derivePuzzle } from '../../src/puzzle/grid.ts';
import { countClueNumbers } from '../../src/puzzle/puzzle.ts';
import { checkPrintLimits, estimatePdfBytes } from '../../src/render/print/limits.ts';
import { layOutPage } from '../../src/render/print/page-layout.ts';
import { PAPER_NAMES } from '../../src/render/print/paper.ts';
import { drawBooklet } from '../../src/render/print/pdf.ts';
import { sum } from '../../src/util/numbers.ts';
import { pageSizes } from '../support/pdf.ts';
import { gridOf, inks, must, noise, PAPER, PAPER_SOLUTION, read } from '../support/puzzles.ts';

const full = (width, height) => derivePuzzle(noise(width, height, 1, 1));
const layOut = (puzzle, paper = 'a4') => layOutPage({ puzzle, grids: [], isPrinted: true }, paper);
const print = (puzzle, more = {}) =>
  drawBooklet({ puzzles: [{ puzzle, label: msg('Nonogram') }], paper: 'a4', ...more });

test('a PDF has a page for each puzzle and each solution, and no bitmap', () => {
  const blank = { puzzle: read(PAPER), label: msg('Puzzle {number}', { number: 1 }) };
  const puzzles = [{ ...blank, solution: gridOf(PAPER_SOLUTION) }, blank];
  const { pdf, summary, notes } = must(drawBooklet({ puzzles, paper: 'letter' }));
  expect(pageSizes(pdf)).toEqual(Array(3).fill([216, 279]));
  expect([t(summary), notes]).toEqual(['2 puzzles and 1 solution, on 3 pages of Letter.', []]);
  expect(Buffer.from(pdf).includes('/Subtype /Image')).toBe(false);
});

test('the page is turned, and its margins narrowed, only where the cells need it', () => {
  expect(layOut(full(20, 10))).toMatchObject({ width: 210, heading: { x: 14 } });
  expect(layOut(full(50, 20))).toMatchObject({ width: 297, heading: { x: 14 } });
  const tight = layOut(full(46, 46));
  expect(tight).toMatchObject({ width: 210, heading: { x: 6.5 } });
  expect(tight.cellSize).toBeGreaterThanOrEqual(4);
});

test.each(PAPER_NAMES)('every album picture has cells of 4 mm on %s', (paper) => {
  const small = loadCatalogue().filter(
    (entry) => entry.album && layOut(unpackPuzzle(entry), paper).cellSize < 4,
  );
  expect(small.map(({ icon }) => icon)).toEqual([]);
});

test('the legend of a tall puzzle stays between its grid and the footer', () => {
  const page = layOut(derivePuzzle(noise(8, 60, 0.6, 1, 9), inks(9)));
  const [grid] = page.scene.grids;
  expect(page.legend).toHaveLength(9);
  expect(page.legend[0].y).toBeGreaterThan(page.origin.y + page.scale * (grid.y + grid.height));
  expect(page.legend[8].y + page.legend[8].height).toBeLessThan(page.footer.y + 0.01);
});

test('cells under 4 mm are reported', () => {
  expect(t(must(print(full(80, 80))).notes[0])).toMatch(
    /^A4 has no room .* so they are 2\.\d mm\./,
  );
});

test('each limit has its own refusal', () => {
  expect(checkPrintLimits(Array(50).fill(full(30, 30)))).toBeUndefined();
  expect(t(checkPrintLimits(Array(51).fill(full(2, 2))).error)).toContain('51 puzzles');
  expect(t(checkPrintLimits(Array(11).fill(full(100, 100))).error)).toContain('110,000 cells');
  const busy = derivePuzzle(noise(100, 100, 0.5, 1));
  expect(t(checkPrintLimits(Array(9).fill(busy)).error)).toContain('clue numbers');
  expect(t(print(full(2, 2), { maxBytes: 100 }).error)).toContain('larger than the limit');
});

test.each([1, 5])(
  'in %i colours, a PDF is above its estimate, and takes under 60 bytes a number',
  (colours) => {
    const grids = [1, 2, 3, 4].map((seed) => noise(30, 30, 0.7, seed, colours));
    const puzzles = grids.map((grid) => derivePuzzle(grid, inks(colours)));
    const pages = [];
    const booklet = {
      puzzles: puzzles.map((puzzle) => ({ puzzle, label: verbatim('A') })),
      paper: 'a4',
    };
    const { pdf } = must(drawBooklet(booklet, ({ page }) => pages.push(page)));
    expect(pages).toEqual([1, 2, 3, 4]);
    expect(pdf.length).toBeGreaterThan(estimatePdfBytes(puzzles));
    expect(pdf.length).toBeLessThan(60 * sum(puzzles.map(countClueNumbers)));
  },
);
