import { drawnOf, hintSteps, NEXT_STEP } from '../../src/coach/hint-words.ts';
import { type End, type Game, seatOf, sharesOf } from '../../src/play/game.ts';
import type { Marks } from '../../src/play/marks.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { unpackPicture } from '../../src/puzzle/inked.ts';
import type { Companion } from '../../src/store/players.ts';
import { toSafeLine } from '../../src/util/text.ts';
import type { BoardSetup, GameEnding, PlayerState, ToldHint, Update } from '../protocol.ts';

/**
 * All that a page learns of a game passes through here, field by field. Until the end that is no
 * title, no solution, and no more of a hint than has been told.
 */

/** A game, with the people who have joined it. */
export interface RoomState {
  readonly saved: SavedGame;
  readonly companions: readonly Companion[];
}

const MOST_IN_NAME = 32;

export function tableFor(userId: string, { id, game, shared, ownerId }: SavedGame): BoardSetup {
  const { rows, columns, colours, background, given } = game.puzzle;
  return {
    key: `${id}:${userId}`,
    puzzle: { rows, columns, colours, background, given },
    difficulty: game.difficulty,
    isShared: shared,
    mayGiveUp: ownerId === userId,
  };
}

export function standingFor(
  userId: string,
  scene: RoomState,
  now: number,
  shareLine?: string,
): PlayerState {
  const { game } = scene.saved;
  const { done, made, received } = seatOf(game, userId);
  const others = scene.companions.filter((other) => other.userId !== userId);
  return {
    done,
    made,
    received,
    hintsUsed: game.hintsUsed,
    hint: game.end ? undefined : toldHint(game),
    company: others
      .filter(({ hereUntil }) => hereUntil > now)
      .map((other) => shownName(other.name)),
    ending: game.end && { ...endingOf(scene, game.end), shareLine },
  };
}

/** The cells that differ from those which the page has. */
export function updatesFor(userId: string, scene: RoomState, known: Marks): Update[] {
  const { marks, authors, seats } = scene.saved.game;
  const updates: Update[] = [];
  marks.forEach((mark, cell) => {
    if (mark === known[cell]) return;
    const author = seats[authors[cell]]?.userId ?? userId;
    updates.push({ cell, mark, by: author === userId ? undefined : nameIn(scene, author) });
  });
  return updates;
}

function toldHint({ puzzle, hint }: Game): ToldHint | undefined {
  if (!hint) return undefined;
  const { step, depth } = hint;
  const steps = hintSteps(puzzle, step);
  return {
    text: depth === 3 ? steps[2] : steps.slice(0, depth).join(' '),
    line: step.line,
    ...drawnOf(step, depth),
    isMistake: step.kind === 'mistake',
    next: NEXT_STEP[depth],
  };
}

function endingOf(scene: RoomState, { won, at, picture }: End): GameEnding {
  const { game, shared } = scene.saved;
  const shares = (shared && won ? sharesOf(game) : []).map(({ userId, percent }) => ({
    name: nameIn(scene, userId),
    percent,
  }));
  return {
    won,
    ms: at - game.startedAt,
    isUntimed: game.isUntimed,
    picture,
    art: game.art ? unpackPicture(game.art) : undefined,
    title: game.title,
    shares,
  };
}

export const shownName = (name = ''): string => toSafeLine(name, MOST_IN_NAME) || 'Someone';

const nameIn = ({ companions }: RoomState, userId: string): string =>
  shownName(companions.find((companion) => companion.userId === userId)?.name);
