import { createHash } from 'node:crypto';
import type { Hint, Step } from '../coach/hint.ts';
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

export const digestOf = (help: unknown): string =>
  createHash('sha256').update(JSON.stringify(help)).digest('base64url').slice(0, 16);

/** Counts a piece of help, unless it is the one that was last counted. */
export function counted(game: Game, digest: string): Game {
  return game.end || game.lastHelp === digest
    ? game
    : { ...game, lastHelp: digest, hintsUsed: game.hintsUsed + 1 };
}

export function startHint(game: Game, step: Step): Game {
  if (!needsNewHint(game)) return game;
  return { ...counted(game, digestOf(step.marks)), hint: { step, depth: 1 }, line: step.line };
}

/** Tells more of the current hint. The last step makes its marks. */
export function deepenHint(game: Game, by: string, now: number): Turn {
  if (game.end || !game.hint || game.hint.depth === 3) return { game };
  const { step, depth } = game.hint;
  if (depth === 1) return { game: { ...game, hint: { step, depth: 2 } } };
  const turn = play(game, by, changesFor(game, step.marks), now);
  return { ...turn, game: { ...turn.game, hint: { step, depth: 3 } } };
}
