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

/** A private message of a shared game is one person's own controls. */
const isPanel = ({ interaction }: Call, { shared }: SavedGame): boolean =>
  shared &&
  'message' in interaction &&
  interaction.message?.flags.has(MessageFlags.Ephemeral) === true;

/** Acknowledges a change that has been stored, then shows it. */
async function redraw(call: Call, saved: SavedGame): Promise<void> {
  await call.reply.deferUpdate();
  await call.app.boards.show(
    call.reply,
    playerOf(call),
    saved.id,
    isPanel(call, saved) ? 'panel' : undefined,
  );
}

/** A shared message's menus are everyone's, so a choice made there opens controls of one's own. */
async function choose(
  call: Press,
  saved: SavedGame,
  choice: Pick<Seat, 'line' | 'tool'>,
): Promise<void> {
  const { reply, app } = call;
  await pick(app, playerOf(call), saved, choice);
  await redraw(call, saved);
  const latest =
    saved.shared && !isPanel(call, saved) && (await findGame(app.db, saved, app.now()));
  if (latest) await reply.addPrivately(await boardMessage(app, playerOf(call), latest, true));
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
async function placeLine(call: Press, saved: SavedGame, line: string): Promise<void> {
  const [pattern] = chosen(call.interaction);
  // A daily's board has this menu only if an older release drew it.
  const dailies = await dailiesWithClues(call.app, playerOf(call), saved.game.puzzle);
  if (dailies.length > 0) await noteHelp(call.app, playerOf(call), saved.puzzleId, [line, pattern]);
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

async function nudge(call: Press, saved: SavedGame, stage?: string): Promise<void> {
  const isStale = stage !== undefined && saved.game.hint && stage !== hintStage(saved.game);
  if (isStale) return redraw(call, saved);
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
      ...(await boardMessage(app, playerOf(call), saved, isPanel(call, saved))),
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
    placeholder: 'r2c3-7 is row 2, columns 3 to 7. Also r1-4c5, x r4c3, clear r5c1',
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

function playAnother(call: Press, over: SavedGame): Promise<void> {
  const start = (): Promise<void> =>
    present(call, over.shared, () => startAnother(call.app, playerOf(call), over));
  return over.shared ? postOnce(call, start) : start();
}

/** The link comes too, in case the Activity does not open. */
async function playInDiscord(call: Press, saved: SavedGame): Promise<void> {
  const isRefused = call.app.hasActivity && !(await launch(call, saved));
  const message = await linkMessage(call.app, playerOf(call), saved);
  const refusal = isRefused && 'Discord would not open the board here, so please use the link.';
  return call.reply.showPrivately({ ...message, text: lines(refusal, message.text) });
}

/**
 * On a shared game, this button is a person's only way to their link, so it must not risk a refused
 * launch. On a private game it is the “Play in Discord” of an older release.
 */
async function openBoard(call: Press, saved: SavedGame): Promise<void> {
  if (!saved.shared || (await isSafeToLaunch(call))) return playInDiscord(call, saved);
  return call.reply.showPrivately(await linkMessage(call.app, playerOf(call), saved));
}

export const GAME_COMPONENTS: Record<string, Handler<MessageComponentInteraction>> = {
  cell: onGame((call, saved, cell, value) =>
    move(call, saved, [{ cell: Number(cell), value: Number(value) }]),
  ),
  tick: onGame(tickCells),
  place: onGame(placeLine),
  line: onGame((call, saved) =>
    choose(call, saved, { line: linesOf(saved.game.puzzle)[Number(chosen(call.interaction)[0])] }),
  ),
  tool: onGame((call, saved, tool) =>
    choose(call, saved, { tool: Number(chosen(call.interaction).at(0) ?? tool) }),
  ),
  undo: onGame(async (call, saved, version) => {
    const stamp =
      version === undefined
        ? undefined
        : { page: call.interaction.message.id, number: Number(version) };
    await act(call.app, playerOf(call), saved, { kind: 'undo' }, stamp);
    return redraw(call, saved);
  }),
  stay: onGame(redraw),
  open: onGame(openBoard),
  launch: onGame(playInDiscord),
  another: onGame(playAnother),
  nudge: onGame(nudge),
  quit: onGame(quit),
  type: onGame(askForMoves),
};

export const GAME_FORMS: Record<string, Handler<ModalSubmitInteraction>> = {
  moves: onGame(typedMoves),
};
