import { BLANK, type Grid, marked, puzzleFrom } from '../puzzle/grid.ts';
import type { Colour, Mark } from '../puzzle/puzzle.ts';
import { isDecided, SolverGrid } from '../solver/lines/board.ts';
import { type Random, seededRandom, shuffled } from '../util/random.ts';

/** Changes that are weighed against each other at each step. A larger picture can afford fewer. */
const triesFor = ({ cells }: Grid): number =>
  Math.max(4, Math.min(200, Math.round(100_000 / cells.length)));

/** A small picture is worked on afresh a few times, and the attempt with fewest changes wins. */
const attemptsFor = ({ cells }: Grid): number => (cells.length <= 900 ? 4 : 1);

/**
 * The fewest changes found that leave one solution, reached without guessing. Each step makes the
 * change that lets line logic get furthest; at the end, any that was not needed is taken back.
 * Nothing, if the deadline comes first.
 */
export function makeFair(
  picture: Grid,
  colours: readonly Colour[],
  deadline: number,
): Mark[] | undefined {
  const openAfter = (changes: readonly Mark[]): number[] => {
    const board = new SolverGrid(puzzleFrom(marked(picture, changes), colours));
    board.propagate();
    return [...board.domains.keys()].filter((cell) => !isDecided(board.domains[cell]));
  };

  const attempt = (random: Random): Mark[] | undefined => {
    let changes: Mark[] = [];
    for (let open = openAfter(changes); open.length > 0; ) {
      if (performance.now() > deadline) return undefined;
      const options = changesAmong(marked(picture, changes), open, random);
      let best = { change: options[0], open };
      for (const change of options.slice(0, triesFor(picture))) {
        const left = openAfter([...changes, change]);
        if (left.length < best.open.length) best = { change, open: left };
        if (left.length === 0) break;
      }
      // Where no one change helps much, more ink is what gives line logic a grip.
      const isStuck = open.length - best.open.length <= open.length / 100;
      const filling = options
        .filter(({ value }) => value !== BLANK)
        .slice(0, Math.ceil(open.length / 200));
      changes = [...changes, ...(isStuck && filling.length > 0 ? filling : [best.change])];
      open = openAfter(changes);
    }
    changes = changes.filter(
      (change, i) => !changes.slice(i + 1).some(({ cell }) => cell === change.cell),
    );
    for (const change of [...changes]) {
      const without = changes.filter((other) => other !== change);
      const isIdle = picture.cells[change.cell] === change.value;
      if (isIdle || (performance.now() < deadline && openAfter(without).length === 0)) {
        changes = without;
      }
    }
    return changes;
  };

  let fewest: Mark[] | undefined;
  for (let seed = 0; seed < attemptsFor(picture) && (fewest?.length ?? Infinity) > 1; seed++) {
    const changes = attempt(seededRandom(seed));
    if (changes && changes.length < (fewest?.length ?? Infinity)) fewest = changes;
  }
  return fewest;
}

/** Ways to change an open cell, those that make it like most of its neighbours first. */
function changesAmong({ width, cells }: Grid, open: readonly number[], random: Random): Mark[] {
  return shuffled(open, random)
    .flatMap((cell) => {
      const x = cell % width;
      const around = [
        x > 0 ? cell - 1 : -1,
        x < width - 1 ? cell + 1 : -1,
        cell - width,
        cell + width,
      ].map((at) => cells[at] ?? BLANK);
      const values = new Set(
        [...around, BLANK, Math.max(1, ...around)].filter((value) => value !== cells[cell]),
      );
      return [...values].map((value) => ({
        cell,
        value,
        alike: around.filter((other) => other === value).length,
      }));
    })
    .sort((a, b) => b.alike - a.alike)
    .map(({ cell, value }) => ({ cell, value }));
}
