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

/** Checks the board of a game in progress, so that the user has no answer to type. */

/**
 * The game shown by the message whose button was pressed. Every board has a Give up button, whose
 * custom id holds the game's id.
 */
export async function gameUnder(
  context: Call<MessageComponentInteraction>,
): Promise<Result<SavedGame> | undefined> {
  const quit = customIdsIn(context.interaction.message)
    .map(parseCustomId)
    .find(([name]) => name === 'quit');
  return quit && openGame(context.app, playerOf(context), quit[1]);
}

/** The game that the user is in the middle of in this channel, whatever has been posted since. */
export async function gameInHand(context: Call): Promise<SavedGame | undefined> {
  const { interaction, app } = context;
  for (const id of await latestPuzzleIds(
    app.db,
    interaction.channelId ?? '',
    interaction.user.id,
  )) {
    const saved = await unfinishedGame(app, playerOf(context), id);
    if (saved?.game.seats.some(({ done }) => done > 0)) return saved;
  }
  return undefined;
}

export async function checkBoard(context: Call, saved: SavedGame): Promise<void> {
  const { reply, app } = context;
  await reply.defer(true);
  const { puzzle, marks } = saved.game;
  const grid = gridOf(puzzle, marks);
  const judgement = await checkGame(app, playerOf(context), saved);
  const answerButton = await formButton(
    context,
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
    rows: [row(answerButton)],
  });
}
