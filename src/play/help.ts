import type { Judgement } from '../coach/check.ts';
import { hintSteps } from '../coach/hint-words.ts';
import { noteHint } from '../daily/scoring.ts';
import type { Player } from '../daily/services.ts';
import { decidedCount } from '../puzzle/grid.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { updateGame } from './actions.ts';
import type { GameServices } from './feed.ts';
import type { Game } from './game.ts';
import { counted, deepenHint, digestOf, hintFor, needsNewHint, startHint } from './hints.ts';
import { gridOf } from './marks.ts';
import type { SavedGame } from './saved-games.ts';

/** The help that a player can ask for in a stored game, and what it costs. */

const inkOf = ({ puzzle, marks }: Game): string => gridOf(puzzle, marks).cells.join();

/** Tells more of the current hint, or finds the next. */
export async function takeHint(
  services: GameServices,
  player: Player,
  saved: SavedGame,
  autoCross = true,
): Promise<Result<void>> {
  const { game } = saved;
  if (!needsNewHint(game)) {
    await updateGame(services, player, saved, (current) =>
      deepenHint(current, player.userId, services.now()),
    );
    return ok(undefined);
  }

  const hint = await hintFor(
    game,
    (grid) => services.jobs.search('hint', { puzzle: game.puzzle, grid }, player),
    autoCross,
  );
  if (!('line' in hint)) return fail(hintSteps(game.puzzle, hint)[0]);
  // A hint for a board that has since changed may be wrong.
  const isShown = await giveHelp(services, player, saved, (current) =>
    inkOf(current) === inkOf(game) ? startHint(current, hint) : undefined,
  );
  return isShown ? ok(undefined) : fail('The board changed while I was looking. Please ask again.');
}

/**
 * Judges the board. Broken lines are there for anyone to see, but to be told whether it can still
 * be completed counts as a hint.
 */
export async function checkGame(
  services: GameServices,
  player: Player,
  saved: SavedGame,
): Promise<Judgement> {
  const { puzzle, marks } = saved.game;
  const grid = gridOf(puzzle, marks);
  const judgement = await services.jobs.search('check', { puzzle, grid }, player);
  if (judgement.completable !== undefined && decidedCount(grid) > 0) {
    await giveHelp(services, player, saved, (game) => counted(game, digestOf(grid.cells)));
  }
  return judgement;
}

/** Stores the help, and counts against the daily what the game counts. False if it was declined. */
async function giveHelp(
  services: GameServices,
  player: Player,
  saved: SavedGame,
  help: (game: Game) => Game | undefined,
): Promise<boolean> {
  let [isGiven, isCounted] = [false, false];
  await updateGame(services, player, saved, (before) => {
    const game = help(before) ?? before;
    [isGiven, isCounted] = [game !== before, game.hintsUsed > before.hintsUsed];
    return { game };
  });
  if (isCounted) await noteHint(services, player, saved.puzzleId);
  return isGiven;
}
