/** Makes seeded typos in real puzzles, and counts how often the diagnosis lists the right line. */

import { clueOf, lineName, linesOf } from '../src/puzzle/line.ts';
import {
  type Block,
  type Clue,
  heightOf,
  sameClue,
  sizeOf,
  widthOf,
} from '../src/puzzle/puzzle.ts';
import { diagnose } from '../src/solver/repair/diagnose.ts';
import { replacing, spliced } from '../src/solver/repair/fix.ts';
import { solve } from '../src/solver/solve.ts';
import { percentile, sum } from '../src/util/numbers.ts';
import { seededRandom } from '../src/util/random.ts';
import { load } from './corpus.ts';
import { machine, seconds, table, timed } from './report.ts';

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

machine();
const results = [];
for (const { name, puzzles } of process.argv.slice(2).flatMap(load)) {
  const [puzzle] = puzzles;
  if ((await solve(puzzle)).status !== 'unique') continue;
  const random = seededRandom(1);
  const lines = linesOf(puzzle).filter((line) => clueOf(puzzle, line).length > 0);
  const runs: { listed: boolean; first: boolean; ms: number }[] = [];
  for (const typo of TYPOS) {
    for (let made = 0, tries = 0; made < TYPOS_OF_EACH_KIND && tries < 200; tries++) {
      const line = lines[Math.floor(random() * lines.length)];
      const clue = clueOf(puzzle, line);
      const typed = typo(clue, Math.floor(random() * clue.length));
      if (sameClue(typed, clue) || typed.some(({ length }) => length < 1)) continue;
      const broken = spliced(puzzle, [replacing(line, typed)]);
      if ((await solve(broken, { first: true })).status !== 'none') continue;
      made++;
      const { value, ms } = await timed(() => diagnose(broken, Infinity));
      const rank = value.fixes.findIndex(({ repair }) => repair?.line === lineName(line));
      runs.push({ listed: rank >= 0, first: rank === 0, ms });
    }
  }
  results.push({
    name,
    size: sizeOf(puzzle),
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
    seconds(percentile(times, 0.5)),
    seconds(Math.max(...times)),
  ];
});
table(
  'Typos',
  ['Puzzle', 'Size', 'Typos', 'True line listed', 'Listed first', 'Median s', 'Longest s'],
  rows,
);
