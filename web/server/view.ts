import { drawnOf, hintSteps, NEXT_STEP } from '../../src/coach/hint-words.ts';
import { type End, type Game, seatOf, sharesOf } from '../../src/play/game.ts';
import type { Marks } from '../../src/play/marks.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { unpackPicture } from '../../src/puzzle/inked.ts';
import type { Companion } from '../../src/store/players.ts';
import type { BoardSetup, GameEnding, PlayerState, ToldHint, Update } from '../protocol.ts';
import { shownName } from './display-name.ts';

/**
 * Builds a player's view of a game. Everything that a page learns is copied here field by field, so
 * that the title, the solution and the unrevealed part of a hint stay secret until the end.
 */

/** A game, with the people who have joined it. */
export interface RoomState {
  readonly saved: SavedGame;
  readonly companions: readonly Companion[];
}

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
  state: RoomState,
  now: number,
  shareLine?: string,
): PlayerState {
  const { game } = state.saved;
  const { done, made, received } = seatOf(game, userId);
  const others = state.companions.filter((other) => other.userId !== userId);
  return {
    done,
    made,
    received,
    hintsUsed: game.hintsUsed,
    hint: game.end ? undefined : buildVisibleHint(game),
    company: others
      .filter(({ hereUntil }) => hereUntil > now)
      .map((other) => shownName(other.name)),
    ending: game.end && { ...buildGameEnding(state, game.end), shareLine },
  };
}

/** The cells that differ from the marks that the page already has. */
export function updatesFor(userId: string, state: RoomState, sentMarks: Marks): Update[] {
  const { marks, authors, seats: participants } = state.saved.game;
  const updates: Update[] = [];
  marks.forEach((mark, cell) => {
    if (mark === sentMarks[cell]) return;
    const author = participants[authors[cell]]?.userId ?? userId;
    updates.push({
      cell,
      mark,
      by: author === userId ? undefined : findDisplayName(state, author),
    });
  });
  return updates;
}

function buildVisibleHint({ puzzle, hint }: Game): ToldHint | undefined {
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

function buildGameEnding(state: RoomState, { won, at, picture }: End): GameEnding {
  const { game, shared } = state.saved;
  const shares = (shared && won ? sharesOf(game) : []).map(({ userId, percent }) => ({
    name: findDisplayName(state, userId),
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

const findDisplayName = ({ companions }: RoomState, userId: string): string =>
  shownName(companions.find((companion) => companion.userId === userId)?.name);
