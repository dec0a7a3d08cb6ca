import {
  ButtonStyle,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { hintSteps } from '../coach/hint-words.ts';
import {
  boardOf,
  deepenHint,
  type Game,
  giveUp,
  hintFor,
  play,
  startHint,
  undo,
} from '../play/game.ts';
import { changeGame, findGame, type Table } from '../play/saved-games.ts';
import { parseMoves } from '../play/typed-moves.ts';
import { BLANK, type Mark, UNKNOWN } from '../puzzle/grid.ts';
import { cellsOf, linesOf } from '../puzzle/line.ts';
import { GAME_LIFETIME_DAYS } from '../store/games.ts';
import { boardMessage } from './board-message.ts';
import { button, chosen, row } from './components.ts';
import { liveDailies, noteHint, noteSolved, noteSpoiled } from './daily/scoring.ts';
import { askerOf, type Call, customId, type Handler } from './feature.ts';
import { entered, form } from './form.ts';

type Press = Call<MessageComponentInteraction>;
type GameHandler<Kind> = (call: Call<Kind>, table: Table, ...args: string[]) => Promise<void>;

/** Finds the game that a custom id names, and lets through only those who may touch it. */
function onGame<Kind extends MessageComponentInteraction | ModalSubmitInteraction>(
  handler: GameHandler<Kind>,
): Handler<Kind> {
  return async (call, id, ...args) => {
    const { interaction, reply, app } = call;
    const table = await findGame(app.db, { id }, app.now());
    if (!table) {
      return reply.refuse(
        `That game has expired: I keep one for ${GAME_LIFETIME_DAYS} days after its last move.`,
      );
    }
    if (!table.shared && table.ownerId !== interaction.user.id) {
      return reply.refuse('That game is someone else’s. Start your own with /nonogram play.');
    }
    return handler(call, table, ...args);
  };
}

/** Stores the change, then acknowledges it, then shows it. */
async function change(call: Call, { id }: Table, how: (game: Game) => Game): Promise<void> {
  const { reply, app } = call;
  const table = await changeGame(app.db, id, how, app.now());
  const won = table && !table.shared && table.game.end?.won && table.game.end;
  const share = won
    ? await noteSolved(call, table.puzzleId, won.at, table.game.startedAt)
    : undefined;
  await reply.deferUpdate();
  // Redraws take turns, and each shows the latest state, so an older board never replaces a newer.
  await app.redraws.take(id, async () => {
    const latest = await findGame(app.db, { id }, app.now());
    if (latest) await reply.show(await boardMessage(app, latest, share));
  });
}

function move(call: Call, table: Table, marks: readonly Mark[]): Promise<void> {
  return change(call, table, (game) =>
    play(game, { by: call.interaction.user.id, marks }, call.app.now()),
  );
}

const cellsOfLine = ({ game: { puzzle } }: Table, line: string): number[] =>
  cellsOf(puzzle, linesOf(puzzle)[Number(line)]);

function tickCells(
  call: Press,
  table: Table,
  line: string,
  tool: string,
  seen: string,
): Promise<void> {
  const ticked = chosen(call.interaction).map(Number);
  const marks = cellsOfLine(table, line).flatMap((cell, p) =>
    ticked.includes(p) === (seen[p] === '1')
      ? []
      : { cell, value: ticked.includes(p) ? Number(tool) : UNKNOWN },
  );
  return move(call, table, marks);
}

/** Only the blocks are put down: the blanks of a finished line are crossed without being asked. */
function placeLine(call: Press, table: Table, line: string): Promise<void> {
  const [pattern] = chosen(call.interaction);
  const marks = cellsOfLine(table, line).map((cell, p) => ({
    cell,
    value: Number.parseInt(pattern[p], 36),
  }));
  return move(
    call,
    table,
    marks.filter(({ value }) => value !== BLANK),
  );
}

async function nudge(call: Press, table: Table): Promise<void> {
  const { interaction, reply, app } = call;
  const { game } = table;
  if (game.end || (game.hint && game.hint.depth < 3)) {
    return change(call, table, (current) => deepenHint(current, interaction.user.id, app.now()));
  }
  await reply.deferUpdate();
  const hint = await hintFor(game, (grid) =>
    app.jobs.search('hint', { puzzle: game.puzzle, grid }, askerOf(call)),
  );
  if (!('line' in hint)) return reply.refuse(hintSteps(game.puzzle, hint)[0]);
  await noteHint(call, table.puzzleId);
  // A hint for a board that has since changed may be wrong, and is dropped.
  const isSameBoard = (current: Game): boolean =>
    JSON.stringify(current.moves) === JSON.stringify(game.moves);
  return change(call, table, (current) =>
    isSameBoard(current) ? startHint(current, hint) : current,
  );
}

/** It cannot be undone and sits beside other buttons, so it takes a second tap. */
async function quit(call: Press, table: Table, isSure?: string): Promise<void> {
  const { interaction, reply, app } = call;
  if (interaction.user.id !== table.ownerId) {
    return reply.refuse('Only the person who started this game can give it up.');
  }
  await reply.deferUpdate();
  if (!isSure && !table.game.end) {
    const yes = button(
      'Yes, show the picture',
      customId('quit', table.id, 'sure'),
      ButtonStyle.Danger,
    );
    return reply.show({
      ...(await boardMessage(app, table)),
      rows: [row(button('Keep playing', customId('stay', table.id)), yes)],
    });
  }
  if (!table.game.end) await noteSpoiled(call, await liveDailies(call, table.puzzleId));
  const { solutions } = await app.jobs.solve(
    {
      puzzle: table.game.puzzle,
      method: 'auto',
      first: true,
    },
    askerOf(call),
  );
  return change(call, table, (game) =>
    giveUp(game, solutions.at(0) ?? boardOf(game).grid, app.now()),
  );
}

function askForMoves(
  { interaction, reply }: Press,
  { id, game: { unsent } }: Table,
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

async function typedMoves(call: Call<ModalSubmitInteraction>, table: Table): Promise<void> {
  const { interaction, reply, app } = call;
  const text = entered(interaction, 'moves');
  const marks = parseMoves(text, table.game.puzzle, Math.max(1, table.game.tool));
  if (marks.ok) return move(call, table, marks.value);
  await changeGame(
    app.db,
    table.id,
    (game) => ({ ...game, unsent: { by: interaction.user.id, text } }),
    app.now(),
  );
  return reply.refuse(
    `${marks.error} Nothing was changed. Press “Type moves” again to mend your text.`,
  );
}

export const GAME_COMPONENTS: Record<string, Handler<MessageComponentInteraction>> = {
  cell: onGame((call, table, cell, value) =>
    move(call, table, [{ cell: Number(cell), value: Number(value) }]),
  ),
  tick: onGame(tickCells),
  place: onGame(placeLine),
  line: onGame((call, table) =>
    change(call, table, (game) => ({
      ...game,
      line: linesOf(game.puzzle)[Number(chosen(call.interaction)[0])],
    })),
  ),
  tool: onGame((call, table, tool) =>
    change(call, table, (game) => ({
      ...game,
      tool: Number(chosen(call.interaction).at(0) ?? tool),
    })),
  ),
  undo: onGame((call, table) =>
    change(call, table, (game) => undo(game, call.interaction.user.id)),
  ),
  stay: onGame((call, table) => change(call, table, (game) => game)),
  nudge: onGame(nudge),
  quit: onGame(quit),
  type: onGame(askForMoves),
};

export const GAME_FORMS: Record<string, Handler<ModalSubmitInteraction>> = {
  moves: onGame(typedMoves),
};
