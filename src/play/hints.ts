import type { Hint } from '../coach/hint.ts';
import type { Step } from '../coach/step.ts';
import { digestOf } from '../daily/scoring.ts';
import type { Grid } from '../puzzle/grid.ts';
import { boardOf, type Game } from './game.ts';
import { gridOf } from './marks.ts';
import { changesFor, play, type Turn } from './moves.ts';

/** How a hint changes a game's state. hint-actions.ts stores the changes. */

/**
 * Finds a hint for the grid as the players see it. A mistake is looked for only among their own
 * marks, because they cannot clear a cross that was added automatically.
 */
export async function hintFor(
  game: Game,
  findHint: (grid: Grid) => Promise<Hint>,
  autoCross = true,
): Promise<Hint> {
  const hint = autoCross ? await findHint(boardOf(game)) : undefined;
  return hint && hint.kind !== 'mistake' ? hint : findHint(gridOf(game.puzzle, game.marks));
}

/** Whether the game is unfinished and has no hint with steps left to show. */
export const needsNewHint = ({ end, hint }: Game): boolean => !end && (!hint || hint.depth === 3);

const MAX_REMEMBERED_HELPS = 20;

/** Counts a hint or a check in `hintsUsed`, unless the same one was counted recently. */
export function counted(game: Game, help: unknown): Game {
  const { helps = [], hintsUsed } = game;
  const digest = digestOf(help);
  if (game.end || helps.includes(digest)) return game;
  return {
    ...game,
    helps: [...helps, digest].slice(-MAX_REMEMBERED_HELPS),
    hintsUsed: hintsUsed + 1,
  };
}

export function startHint(game: Game, step: Step): Game {
  if (!needsNewHint(game)) return game;
  return { ...counted(game, step.marks), hint: { step, depth: 1 }, line: step.line };
}

/** Shows the next step of the current hint. The last step also makes its marks. */
export function deepenHint(game: Game, userId: string, now: number): Turn {
  if (game.end || !game.hint || game.hint.depth === 3) return { game };
  const { step, depth } = game.hint;
  if (depth === 1) return { game: { ...game, hint: { step, depth: 2 } } };
  const update = play(game, userId, changesFor(game, step.marks), now);
  return { ...update, game: { ...update.game, hint: { step, depth: 3 } } };
}
