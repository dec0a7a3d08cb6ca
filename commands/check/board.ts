import type { MessageComponentInteraction } from 'discord.js';
import { customIdsIn, row } from '../../src/discord/components.ts';
import { parseCustomId } from '../../src/discord/custom-id.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import { openGame } from '../../src/play/actions.ts';
import { checkGame, isHelp } from '../../src/play/help.ts';
import { gridOf } from '../../src/play/marks.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { unfinishedGame } from '../../src/play/start.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { latestPuzzleIds } from '../../src/store/puzzles.ts';
import type { Result } from '../../src/util/result.ts';
import { type Call, playerOf } from '../command.ts';
import { formButton } from '../input/reopen-form.ts';
import { answerForm, attemptPicture } from './handlers.ts';

/** Checking a game as it stands, with no answer to type. */

/** The game whose board a button is on. Every board has a Give up button, which names it. */
export async function gameUnder(
  call: Call<MessageComponentInteraction>,
): Promise<Result<SavedGame> | undefined> {
  const quit = customIdsIn(call.interaction.message)
    .map(parseCustomId)
    .find(([name]) => name === 'quit');
  return quit && openGame(call.app, playerOf(call), quit[1]);
}

/** The game that the person is in the middle of in this channel, whatever was posted since. */
export async function gameInHand(call: Call): Promise<SavedGame | undefined> {
  const { interaction, app } = call;
  for (const id of await latestPuzzleIds(
    app.db,
    interaction.channelId ?? '',
    interaction.user.id,
  )) {
    const saved = await unfinishedGame(app, playerOf(call), id);
    if (saved?.game.seats.some(({ done }) => done > 0)) return saved;
  }
  return undefined;
}

export async function checkBoard(call: Call, saved: SavedGame): Promise<void> {
  const { reply, app } = call;
  await reply.defer(true);
  const { puzzle, marks } = saved.game;
  const grid = gridOf(puzzle, marks);
  const judgement = await checkGame(app, playerOf(call), saved);
  const other = await formButton(
    call,
    'Send an answer instead',
    answerForm({ id: saved.puzzleId, puzzle }, true),
  );
  await reply.show({
    text: lines(
      bold(judgement.headline),
      ...judgement.details.map(plain),
      isHelp(puzzle, grid, judgement) && 'That counts as a hint.',
      aside(`Your board · ${sizeOf(puzzle)} · id ${saved.puzzleId}`),
    ),
    picture: await attemptPicture(app, puzzle, grid, judgement),
    rows: [row(other)],
  });
}
