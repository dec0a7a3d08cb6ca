import {
  ButtonStyle,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { button, chosen, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { entered, form } from '../../src/discord/form.ts';
import {
  act,
  checkOwner,
  makeMove,
  makeTypedMoves,
  openGame,
  resign,
  updateGame,
} from '../../src/play/actions.ts';
import type { Game } from '../../src/play/game.ts';
import { takeHint } from '../../src/play/help.ts';
import { needsNewHint } from '../../src/play/hints.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { startAnother } from '../../src/play/start.ts';
import { BLANK, type Mark, UNKNOWN } from '../../src/puzzle/grid.ts';
import { cellsOf, linesOf } from '../../src/puzzle/line.ts';
import { type Call, type Handler, playerOf } from '../command.ts';
import { boardMessage } from './board-message.ts';
import { linkMessage } from './links.ts';
import { introduce, present } from './present.ts';

type Press = Call<MessageComponentInteraction>;
type GameHandler<Kind> = (call: Call<Kind>, saved: SavedGame, ...args: string[]) => Promise<void>;

/** Finds the game that a custom id names, and lets through only those who may touch it. */
function onGame<Kind extends MessageComponentInteraction | ModalSubmitInteraction>(
  handler: GameHandler<Kind>,
): Handler<Kind> {
  return async (call, id, ...args) => {
    const saved = await openGame(call.app, playerOf(call), id);
    if (!saved.ok) return call.reply.refuse(saved.error);
    await introduce(call, saved.value);
    return handler(call, saved.value, ...args);
  };
}

/** Acknowledges a change that has been stored, then shows it. */
async function redraw(call: Call, { id }: SavedGame): Promise<void> {
  await call.reply.deferUpdate();
  await call.app.boards.show(call.reply, playerOf(call), id);
}

async function change(call: Call, saved: SavedGame, how: (game: Game) => Game): Promise<void> {
  await updateGame(call.app, playerOf(call), saved, (game) => ({ game: how(game) }));
  return redraw(call, saved);
}

async function move(call: Call, saved: SavedGame, marks: readonly Mark[]): Promise<void> {
  await makeMove(call.app, playerOf(call), saved, marks);
  return redraw(call, saved);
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
  return update.ok ? redraw(call, saved) : call.reply.refuse(update.error);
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
      ...(await boardMessage(app, playerOf(call), saved)),
      rows: [row(button('Keep playing', customId('stay', saved.id)), yes)],
    });
  }
  const update = await resign(app, playerOf(call), saved);
  return update.ok ? redraw(call, saved) : reply.refuse(update.error);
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
  if (update.ok) return redraw(call, saved);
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
  undo: onGame(async (call, saved) => {
    await act(call.app, playerOf(call), saved, { kind: 'undo' });
    return redraw(call, saved);
  }),
  stay: onGame(redraw),
  open: onGame(async (call, saved) =>
    call.reply.showPrivately(await linkMessage(call.app, playerOf(call), saved)),
  ),
  another: onGame(async (call, saved) => {
    await call.reply.defer(!saved.shared);
    return present(call, await startAnother(call.app, playerOf(call), saved));
  }),
  nudge: onGame(nudge),
  quit: onGame(quit),
  type: onGame(askForMoves),
};

export const GAME_FORMS: Record<string, Handler<ModalSubmitInteraction>> = {
  moves: onGame(typedMoves),
};
