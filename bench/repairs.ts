/** Makes seeded typos in real puzzles, and counts how often the diagnosis lists the right line. */

import { clueOf, formatLineName, listLines } from '../src/puzzle/line.ts';
import {
  type Block,
  type Clue,
  formatPuzzleSize,
  heightOf,
  isSameClue,
  widthOf,
} from '../src/puzzle/puzzle.ts';
import { diagnoseUnsolvable } from '../src/solver/repair/diagnose.ts';
import { applySplices, toReplacementSplice } from '../src/solver/repair/fix.ts';
import { solvePuzzle } from '../src/solver/solve.ts';
import { percentile, sum } from '../src/util/numbers.ts';
import { createSeededRandom } from '../src/util/random.ts';
import { loadCorpus } from './corpus.ts';
import { formatSeconds, measureTime, printMachine, printTable } from './report.ts';

const TYPOS_OF_EACH_KIND = 5;
const block = (length: number): Block => ({ length, colour: 1 });

/** Each changes a clue at block `k`. */
const TYPOS: ((clue: Clue, k: number) => Clue)[] = [
  (clue, k) => clue.with(k, block(clue[k].length + 1)),
  (clue, k) => clue.with(k, block(clue[k].length - 1)),
  (clue, k) => clue.with(k, block(clue[k].length + 2)),
  (clue, k) => clue.toSpliced(k, 1),
  (clue, k) => clue.toSpliced(k, 0, clue[k]),
  (clue, k) => clue.toSpliced(k, 1, block(clue[k].length >> 1), block((clue[k].length + 1) >> 1)),
  (clue, k) => clue.toSpliced(k, 2, block(clue[k].length + (clue.at(k + 1)?.length ?? 0))),
  (clue, k) => clue.toSpliced(k, 2, ...clue.slice(k, k + 2).reverse()),
];

printMachine();
const results = [];
for (const { name, puzzles } of process.argv.slice(2).flatMap(loadCorpus)) {
  const [puzzle] = puzzles;
  if ((await solvePuzzle(puzzle)).status !== 'unique') continue;
  const random = createSeededRandom(1);
  const lines = listLines(puzzle).filter((line) => clueOf(puzzle, line).length > 0);
  const runs: { listed: boolean; first: boolean; ms: number }[] = [];
  for (const typo of TYPOS) {
    for (let made = 0, tries = 0; made < TYPOS_OF_EACH_KIND && tries < 200; tries++) {
      const line = lines[Math.floor(random() * lines.length)];
      const clue = clueOf(puzzle, line);
      const typed = typo(clue, Math.floor(random() * clue.length));
      if (isSameClue(typed, clue) || typed.some(({ length }) => length < 1)) continue;
      const broken = applySplices(puzzle, [toReplacementSplice(line, typed)]);
      if ((await solvePuzzle(broken, { first: true })).status !== 'none') continue;
      made++;
      const { value, ms } = await measureTime(() => diagnoseUnsolvable(broken, Infinity));
      const rank = value.fixes.findIndex(({ repair }) => repair?.line === formatLineName(line));
      runs.push({ listed: rank >= 0, first: rank === 0, ms });
    }
  }
  results.push({
    name,
    size: formatPuzzleSize(puzzle),
    isSmall: Math.max(widthOf(puzzle), heightOf(puzzle)) <= 35,
    runs,
  });
}

const small = results.filter(({ isSmall }) => isSmall);
const rows = [
  ...results,
  { name: 'All up to 35×35', size: '', runs: small.flatMap(({ runs }) => runs) },
  { name: 'All', size: '', runs: results.flatMap(({ runs }) => runs) },
].map(({ name, size, runs }) => {
  const percentage = (key: 'listed' | 'first'): string =>
    `${((100 * sum(runs.map((run) => +run[key]))) / runs.length).toFixed(1)}%`;
  const times = runs.map(({ ms }) => ms);
  return [
    name,
    size,
    runs.length,
    percentage('listed'),
    percentage('first'),
    formatSeconds(percentile(times, 0.5)),
    formatSeconds(Math.max(...times)),
  ];
});
printTable(
  'Typos',
  ['Puzzle', 'Size', 'Typos', 'True line listed', 'Listed first', 'Median s', 'Longest s'],
  rows,
);
