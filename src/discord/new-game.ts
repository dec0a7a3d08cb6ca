import { fitsBoard, type Game, MOST_SIDE, newGame } from '../play/game.ts';
import { findGame, saveGame, type Table } from '../play/saved-games.ts';
import { sizeOf } from '../puzzle/puzzle.ts';
import { dailiesOf } from '../store/dailies.ts';
import { boardMessage } from './board-message.ts';
import { liveDailies, notePlaying } from './daily/scoring.ts';
import { askerOf, type Call } from './feature.ts';
import { notePosted, type Posted } from './posted.ts';

/** Starts a game of a puzzle that is known to have a solution. The reply must be deferred. */
export async function startGame(
  call: Call,
  about: Pick<Game, 'puzzle' | 'difficulty' | 'title'>,
  shared: boolean,
): Promise<void> {
  const { interaction, app } = call;
  const puzzleId = await notePosted(call, about.puzzle, !shared);
  const game = newGame(about, app.now());
  await show(
    call,
    await saveGame(
      app.db,
      { puzzleId, ownerId: interaction.user.id, guildId: interaction.guildId, shared, game },
      app.now(),
    ),
  );
}

/** Plays a puzzle that someone has posted, or goes back to an unfinished private game of it. */
export async function playPosted(
  call: Call,
  { id, puzzle }: Posted,
  shared: boolean,
): Promise<void> {
  const { interaction, reply, app } = call;
  if (!fitsBoard(puzzle)) {
    return reply.refuse(
      `That puzzle is ${sizeOf(puzzle)}, and a board holds ${MOST_SIDE}×${MOST_SIDE}. Solve it on paper, then use /nonogram check.`,
    );
  }
  await reply.defer(!shared);
  const live = await liveDailies(call, id);
  if (shared && live.length > 0) {
    return reply.refuse(
      'That is a daily puzzle, and a shared board would spoil it for others. Play it alone.',
    );
  }
  await notePlaying(call, live);
  const earlier = shared
    ? undefined
    : await findGame(app.db, { ownerId: interaction.user.id, puzzleId: id }, app.now());
  if (earlier && !earlier.game.end) return show(call, earlier);

  const daily = (await dailiesOf(app.db, id)).at(0);
  if (daily) {
    return startGame(call, { puzzle, difficulty: daily.difficulty, title: daily.title }, shared);
  }
  const { status, difficulty } = await app.jobs.solve(
    {
      puzzle,
      method: 'auto',
      first: false,
    },
    askerOf(call),
  );
  if (status === 'none') {
    return reply.refuse(
      'That puzzle has no solution. Give it to /nonogram solve to look for the typo.',
    );
  }
  return startGame(call, { puzzle, difficulty }, shared);
}

const show = async ({ reply, app }: Call, table: Table): Promise<void> =>
  reply.show(await boardMessage(app, table));
