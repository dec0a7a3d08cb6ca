import type { Hint } from '../coach/hint.ts';
import type { Step } from '../coach/step.ts';
import { digestOf } from '../daily/scoring.ts';
import type { Grid } from '../puzzle/grid.ts';
import { boardOf, type Game } from './game.ts';
import { gridOf } from './marks.ts';
import { changesFor, play, type Turn } from './moves.ts';

/**
 * The hint for the board as it is seen. A mistake is looked for among the players' own marks: they
 * cannot clear a cross made for them.
 */
export async function hintFor(
  game: Game,
  hintFrom: (grid: Grid) => Promise<Hint>,
  autoCross = true,
): Promise<Hint> {
  const hint = autoCross ? await hintFrom(boardOf(game)) : undefined;
  return hint && hint.kind !== 'mistake' ? hint : hintFrom(gridOf(game.puzzle, game.marks));
}

/** The game goes on, and there is nothing more to tell of the last hint. */
export const needsNewHint = ({ end, hint }: Game): boolean => !end && (!hint || hint.depth === 3);

const MOST_HELPS_KNOWN = 20;

/** Counts a piece of help, unless it was counted lately. */
export function counted(game: Game, help: unknown): Game {
  const { helps = [], hintsUsed } = game;
  const digest = digestOf(help);
  if (game.end || helps.includes(digest)) return game;
  return { ...game, helps: [...helps, digest].slice(-MOST_HELPS_KNOWN), hintsUsed: hintsUsed + 1 };
}

export function startHint(game: Game, step: Step): Game {
  if (!needsNewHint(game)) return game;
  return { ...counted(game, step.marks), hint: { step, depth: 1 }, line: step.line };
}

/** Tells more of the current hint. The last step makes its marks. */
export function deepenHint(game: Game, by: string, now: number): Turn {
  if (game.end || !game.hint || game.hint.depth === 3) return { game };
  const { step, depth } = game.hint;
  if (depth === 1) return { game: { ...game, hint: { step, depth: 2 } } };
  const turn = play(game, by, changesFor(game, step.marks), now);
  return { ...turn, game: { ...turn.game, hint: { step, depth: 3 } } };
}
