import {
  ButtonStyle,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { button, chosen, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { entered, form } from '../../src/discord/form.ts';
import {
  checkOwner,
  makeMove,
  makeTypedMoves,
  openGame,
  resign,
  takeHint,
  type Update,
  undoMove,
  updateGame,
} from '../../src/play/actions.ts';
import { type Game, needsNewHint } from '../../src/play/game.ts';
import { findGame, type SavedGame } from '../../src/play/saved-games.ts';
import { BLANK, type Mark, UNKNOWN } from '../../src/puzzle/grid.ts';
import { cellsOf, linesOf } from '../../src/puzzle/line.ts';
import { type Call, type Handler, playerOf } from '../command.ts';
import { shareText } from '../posted/share.ts';
import { boardMessage } from './board-message.ts';

type Press = Call<MessageComponentInteraction>;
type GameHandler<Kind> = (call: Call<Kind>, saved: SavedGame, ...args: string[]) => Promise<void>;

/** Finds the game that a custom id names, and lets through only those who may touch it. */
function onGame<Kind extends MessageComponentInteraction | ModalSubmitInteraction>(
  handler: GameHandler<Kind>,
): Handler<Kind> {
  return async (call, id, ...args) => {
    const saved = await openGame(call.app, playerOf(call), id);
    return saved.ok ? handler(call, saved.value, ...args) : call.reply.refuse(saved.error);
  };
}

/** Acknowledges a change that has been stored, then shows it. */
async function redraw({ reply, app }: Call, { id }: SavedGame, { daily }: Update): Promise<void> {
  await reply.deferUpdate();
  // Redraws take turns, and each shows the latest state, so an older board never replaces a newer.
  await app.redraws.runExclusive(id, async () => {
    const latest = await findGame(app.db, { id }, app.now());
    if (latest) await reply.show(await boardMessage(app, latest, daily && shareText(daily)));
  });
}

async function change(call: Call, saved: SavedGame, how: (game: Game) => Game): Promise<void> {
  return redraw(call, saved, await updateGame(call.app, playerOf(call), saved, how));
}

async function move(call: Call, saved: SavedGame, marks: readonly Mark[]): Promise<void> {
  return redraw(call, saved, await makeMove(call.app, playerOf(call), saved, marks));
}

const cellsOfLine = ({ game: { puzzle } }: SavedGame, line: string): number[] =>
  cellsOf(puzzle, linesOf(puzzle)[Number(line)]);

function tickCells(
  call: Press,
  saved: SavedGame,
  line: string,
  tool: string,
  seen: string,
): Promise<void> {
  const ticked = chosen(call.interaction).map(Number);
  const marks = cellsOfLine(saved, line).flatMap((cell, p) =>
    ticked.includes(p) === (seen[p] === '1')
      ? []
      : { cell, value: ticked.includes(p) ? Number(tool) : UNKNOWN },
  );
  return move(call, saved, marks);
}

/** Only the blocks are put down: the blanks of a finished line are crossed without being asked. */
function placeLine(call: Press, saved: SavedGame, line: string): Promise<void> {
  const [pattern] = chosen(call.interaction);
  const marks = cellsOfLine(saved, line).map((cell, p) => ({
    cell,
    value: Number.parseInt(pattern[p], 36),
  }));
  return move(
    call,
    saved,
    marks.filter(({ value }) => value !== BLANK),
  );
}

async function nudge(call: Press, saved: SavedGame): Promise<void> {
  if (needsNewHint(saved.game)) await call.reply.deferUpdate();
  const update = await takeHint(call.app, playerOf(call), saved);
  return update.ok ? redraw(call, saved, update.value) : call.reply.refuse(update.error);
}

/** It cannot be undone and sits beside other buttons, so it takes a second tap. */
async function quit(call: Press, saved: SavedGame, isSure?: string): Promise<void> {
  const { reply, app } = call;
  const owned = checkOwner(playerOf(call), saved);
  if (!owned.ok) return reply.refuse(owned.error);
  await reply.deferUpdate();
  if (!isSure && !saved.game.end) {
    const yes = button(
      'Yes, show the picture',
      customId('quit', saved.id, 'sure'),
      ButtonStyle.Danger,
    );
    return reply.show({
      ...(await boardMessage(app, saved)),
      rows: [row(button('Keep playing', customId('stay', saved.id)), yes)],
    });
  }
  const update = await resign(app, playerOf(call), saved);
  return update.ok ? redraw(call, saved, update.value) : reply.refuse(update.error);
}

function askForMoves(
  { interaction, reply }: Press,
  { id, game: { unsent } }: SavedGame,
): Promise<void> {
  const value = unsent?.by === interaction.user.id ? unsent.text : '';
  const field = {
    id: 'moves',
    label: 'Cells to fill, cross (x) or clear',
    placeholder: 'B2-F2, A1 A3, x C4, clear D5',
    value,
    required: true,
  };
  return reply.open(form(customId('moves', id), 'Type moves', [field]));
}

async function typedMoves(call: Call<ModalSubmitInteraction>, saved: SavedGame): Promise<void> {
  const { interaction, reply, app } = call;
  const update = await makeTypedMoves(app, playerOf(call), saved, entered(interaction, 'moves'));
  if (update.ok) return redraw(call, saved, update.value);
  return reply.refuse(
    `${update.error} Nothing was changed. Press “Type moves” again to mend your text.`,
  );
}

export const GAME_COMPONENTS: Record<string, Handler<MessageComponentInteraction>> = {
  cell: onGame((call, saved, cell, value) =>
    move(call, saved, [{ cell: Number(cell), value: Number(value) }]),
  ),
  tick: onGame(tickCells),
  place: onGame(placeLine),
  line: onGame((call, saved) =>
    change(call, saved, (game) => ({
      ...game,
      line: linesOf(game.puzzle)[Number(chosen(call.interaction)[0])],
    })),
  ),
  tool: onGame((call, saved, tool) =>
    change(call, saved, (game) => ({
      ...game,
      tool: Number(chosen(call.interaction).at(0) ?? tool),
    })),
  ),
  undo: onGame(async (call, saved) =>
    redraw(call, saved, await undoMove(call.app, playerOf(call), saved)),
  ),
  stay: onGame((call, saved) => change(call, saved, (game) => game)),
  nudge: onGame(nudge),
  quit: onGame(quit),
  type: onGame(askForMoves),
};

export const GAME_FORMS: Record<string, Handler<ModalSubmitInteraction>> = {
  moves: onGame(typedMoves),
};
