import {
  ButtonStyle,
  type MessageComponentInteraction,
  MessageFlags,
  type ModalSubmitInteraction,
} from 'discord.js';
import { dailiesWithClues } from '../../src/daily/live.ts';
import { noteHelp } from '../../src/daily/scoring.ts';
import { button, chosen, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { entered, form } from '../../src/discord/form.ts';
import { lines } from '../../src/discord/markdown.ts';
import {
  act,
  checkOwner,
  makeMove,
  makeTypedMoves,
  openGame,
  pick,
  resign,
} from '../../src/play/actions.ts';
import type { Seat } from '../../src/play/game.ts';
import { takeHint } from '../../src/play/help.ts';
import { needsNewHint } from '../../src/play/hints.ts';
import { findGame, type SavedGame } from '../../src/play/saved-games.ts';
import { startAnother } from '../../src/play/start.ts';
import { BLANK, UNKNOWN } from '../../src/puzzle/grid.ts';
import { cellsOf, linesOf } from '../../src/puzzle/line.ts';
import type { Mark } from '../../src/puzzle/puzzle.ts';
import { type Call, type Handler, playerOf } from '../command.ts';
import { postOnce } from '../posted/once.ts';
import { hintStage } from './board-controls.ts';
import { boardMessage } from './board-message.ts';
import { linkMessage } from './links.ts';
import { introduce, isSafeToLaunch, launch, present } from './present.ts';

/** Handles the buttons, menus and forms on a game's message. */

type ComponentContext = Call<MessageComponentInteraction>;
type GameHandler<Kind> = (
  context: Call<Kind>,
  saved: SavedGame,
  ...args: string[]
) => Promise<void>;

/** Wraps a handler so that it gets the game named in the custom id, if the user may play it. */
function withGame<Kind extends MessageComponentInteraction | ModalSubmitInteraction>(
  handler: GameHandler<Kind>,
): Handler<Kind> {
  return async (context, id, ...args) => {
    const saved = await openGame(context.app, playerOf(context), id);
    if (!saved.ok) return context.reply.refuse(saved.error);
    await introduce(context, saved.value);
    return handler(context, saved.value, ...args);
  };
}

/** A private message that shows a shared game is a panel: one player's own controls. */
const isPanel = ({ interaction }: Call, { shared }: SavedGame): boolean =>
  shared &&
  'message' in interaction &&
  interaction.message?.flags.has(MessageFlags.Ephemeral) === true;

/** Acknowledges a change that has been stored, then shows it. */
async function redraw(context: Call, saved: SavedGame): Promise<void> {
  await context.reply.deferUpdate();
  await context.app.boards.show(
    context.reply,
    playerOf(context),
    saved.id,
    isPanel(context, saved) ? 'panel' : undefined,
  );
}

/** A shared message's menus belong to everyone, so selecting there opens the player's own panel. */
async function changeSelection(
  context: ComponentContext,
  saved: SavedGame,
  selection: Pick<Seat, 'line' | 'tool'>,
): Promise<void> {
  const { reply, app } = context;
  await pick(app, playerOf(context), saved, selection);
  await redraw(context, saved);
  const latest =
    saved.shared && !isPanel(context, saved) && (await findGame(app.db, saved, app.now()));
  if (latest) await reply.addPrivately(await boardMessage(app, playerOf(context), latest, true));
}

async function applyMarks(context: Call, saved: SavedGame, marks: readonly Mark[]): Promise<void> {
  await makeMove(context.app, playerOf(context), saved, marks);
  return redraw(context, saved);
}

const getLineCells = ({ game: { puzzle } }: SavedGame, line: string): number[] =>
  cellsOf(puzzle, linesOf(puzzle)[Number(line)]);

function tickCells(
  context: ComponentContext,
  saved: SavedGame,
  line: string,
  tool: string,
  previouslyTicked: string,
): Promise<void> {
  const ticked = chosen(context.interaction).map(Number);
  const marks = getLineCells(saved, line).flatMap((cell, position) =>
    ticked.includes(position) === (previouslyTicked[position] === '1')
      ? []
      : { cell, value: ticked.includes(position) ? Number(tool) : UNKNOWN },
  );
  return applyMarks(context, saved, marks);
}

/** Fills only the blocks, because the blanks of a finished line are crossed out automatically. */
async function placeLine(context: ComponentContext, saved: SavedGame, line: string): Promise<void> {
  const [pattern] = chosen(context.interaction);
  // A daily's board has this menu only if an older release drew it.
  const dailies = await dailiesWithClues(context.app, playerOf(context), saved.game.puzzle);
  if (dailies.length > 0)
    await noteHelp(context.app, playerOf(context), saved.puzzleId, [line, pattern]);
  const marks = getLineCells(saved, line).map((cell, position) => ({
    cell,
    value: Number.parseInt(pattern[position], 36),
  }));
  return applyMarks(
    context,
    saved,
    marks.filter(({ value }) => value !== BLANK),
  );
}

async function showGameHint(
  context: ComponentContext,
  saved: SavedGame,
  hintVersion?: string,
): Promise<void> {
  const isStale =
    hintVersion !== undefined && saved.game.hint && hintVersion !== hintStage(saved.game);
  if (isStale) return redraw(context, saved);
  if (needsNewHint(saved.game)) await context.reply.deferUpdate();
  const update = await takeHint(context.app, playerOf(context), saved);
  return update.ok ? redraw(context, saved) : context.reply.refuse(update.error);
}

/** Giving up cannot be undone, and its button is next to others, so it needs a second tap. */
async function confirmGiveUp(
  context: ComponentContext,
  saved: SavedGame,
  isConfirmed?: string,
): Promise<void> {
  const { reply, app } = context;
  const ownerCheck = checkOwner(playerOf(context), saved);
  if (!ownerCheck.ok) return reply.refuse(ownerCheck.error);
  await reply.deferUpdate();
  if (!isConfirmed && !saved.game.end) {
    const yes = button(
      'Yes, show the picture',
      customId('quit', saved.id, 'sure'),
      ButtonStyle.Danger,
    );
    return reply.show({
      ...(await boardMessage(app, playerOf(context), saved, isPanel(context, saved))),
      rows: [row(button('Keep playing', customId('stay', saved.id)), yes)],
    });
  }
  const update = await resign(app, playerOf(context), saved);
  return update.ok ? redraw(context, saved) : reply.refuse(update.error);
}

function openMovesForm(
  { interaction, reply }: ComponentContext,
  { id, game: { unsent } }: SavedGame,
): Promise<void> {
  const value = unsent?.by === interaction.user.id ? unsent.text : '';
  const field = {
    id: 'moves',
    label: 'Cells to fill, cross (x) or clear',
    placeholder: 'r2c3-7 is row 2, columns 3 to 7. Also r1-4c5, x r4c3, clear r5c1',
    value,
    required: true,
  };
  return reply.open(form(customId('moves', id), 'Type moves', [field]));
}

async function submitTypedMoves(
  context: Call<ModalSubmitInteraction>,
  saved: SavedGame,
): Promise<void> {
  const { interaction, reply, app } = context;
  const update = await makeTypedMoves(app, playerOf(context), saved, entered(interaction, 'moves'));
  if (update.ok) return redraw(context, saved);
  return reply.refuse(
    `${update.error} Nothing was changed. Press “Type moves” again to mend your text.`,
  );
}

function playAnother(context: ComponentContext, finished: SavedGame): Promise<void> {
  const start = (): Promise<void> =>
    present(context, finished.shared, () => startAnother(context.app, playerOf(context), finished));
  return finished.shared ? postOnce(context, start) : start();
}

/** Launches the Activity, and also sends the link in case the Activity does not open. */
async function playInDiscord(context: ComponentContext, saved: SavedGame): Promise<void> {
  const isRefused = context.app.hasActivity && !(await launch(context, saved));
  const message = await linkMessage(context.app, playerOf(context), saved);
  const refusal = isRefused && 'Discord would not open the board here, so please use the link.';
  return context.reply.showPrivately({ ...message, text: lines(refusal, message.text) });
}

/**
 * In a shared game, this button is a player's only way to get their link, so it must not risk a
 * refused launch. In a private game, it is the “Play in Discord” button of an older release.
 */
async function openBoard(context: ComponentContext, saved: SavedGame): Promise<void> {
  if (!saved.shared || (await isSafeToLaunch(context))) return playInDiscord(context, saved);
  return context.reply.showPrivately(await linkMessage(context.app, playerOf(context), saved));
}

export const GAME_COMPONENTS: Record<string, Handler<MessageComponentInteraction>> = {
  cell: withGame((context, saved, cell, value) =>
    applyMarks(context, saved, [{ cell: Number(cell), value: Number(value) }]),
  ),
  tick: withGame(tickCells),
  place: withGame(placeLine),
  line: withGame((context, saved) =>
    changeSelection(context, saved, {
      line: linesOf(saved.game.puzzle)[Number(chosen(context.interaction)[0])],
    }),
  ),
  tool: withGame((context, saved, tool) =>
    changeSelection(context, saved, { tool: Number(chosen(context.interaction).at(0) ?? tool) }),
  ),
  undo: withGame(async (context, saved, version) => {
    const actionId =
      version === undefined
        ? undefined
        : { page: context.interaction.message.id, number: Number(version) };
    await act(context.app, playerOf(context), saved, { kind: 'undo' }, actionId);
    return redraw(context, saved);
  }),
  stay: withGame(redraw),
  open: withGame(openBoard),
  launch: withGame(playInDiscord),
  another: withGame(playAnother),
  nudge: withGame(showGameHint),
  quit: withGame(confirmGiveUp),
  type: withGame(openMovesForm),
};

export const GAME_FORMS: Record<string, Handler<ModalSubmitInteraction>> = {
  moves: withGame(submitTypedMoves),
};
