import { ButtonStyle } from 'discord.js';
import { NEXT_STEP } from '../../src/coach/hint-words.ts';
import { completionsOf } from '../../src/coach/placements.ts';
import {
  type Button,
  button,
  buttonRows,
  type LinkButton,
  menu,
  type Row,
  row,
} from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { colourName } from '../../src/formats/palette.ts';
import type { Game } from '../../src/play/game.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { fitsOn } from '../../src/play/sizes.ts';
import { givenCells } from '../../src/puzzle/given.ts';
import { BLANK, type Grid, meetsClue, rowsOf, UNKNOWN, valuesOf } from '../../src/puzzle/grid.ts';
import {
  AXES,
  across,
  cellsOf,
  clueOf,
  type Line,
  lineName,
  lineNumber,
  linesOf,
} from '../../src/puzzle/line.ts';
import { clueText, isColoured } from '../../src/puzzle/puzzle.ts';
import { sum } from '../../src/util/numbers.ts';
import { capitalise } from '../../src/util/text.ts';
import { checkButton } from '../posted/buttons.ts';

/**
 * The buttons and menus under a game's message. Each custom id records the state that the user saw,
 * so that on a shared board a control changes only what they meant to change, whatever others have
 * done since.
 */

const MAX_MENU_OPTIONS = 25;
/** A message holds 40 components, rows included, and its text and picture take two. */
const MAX_CONTROLS = 38;

interface ControlsOptions {
  /** The buttons that open the game on a board that can be painted. */
  readonly openButtons: readonly (Button | LinkButton)[];
  readonly isDaily: boolean;
}

/** Changes with every step of every hint, so that a press on an outdated button can be detected. */
export const hintStage = ({ hintsUsed, hint }: Game): string => `${hintsUsed}.${hint?.depth ?? 0}`;

export function controlsFor(
  saved: SavedGame,
  grid: Grid,
  { openButtons, isDaily }: ControlsOptions,
): Row[] {
  const { id, version, game, puzzleId } = saved;
  const { puzzle } = game;
  const hasColours = isColoured(puzzle);
  const picker = hasColours ? [buildColourPicker(saved)] : [];
  const toggle =
    game.tool === BLANK
      ? button('Switch to fill', customId('tool', id, 1))
      : button('Switch to cross', customId('tool', id, BLANK));
  const undo = button('Undo', customId('undo', id, version));
  const hint = button(
    game.hint ? NEXT_STEP[game.hint.depth] : 'Hint',
    customId('nudge', id, hintStage(game)),
  );
  const toggles = hasColours ? [] : [toggle];
  const tools = [
    ...toggles,
    { ...undo, disabled: game.seats.every(({ done }) => done === 0) },
    hint,
  ];
  const finalButtons = [
    checkButton(puzzleId),
    button('Give up', customId('quit', id), ButtonStyle.Danger),
  ];
  if (fitsOn('buttons', puzzle)) {
    const layout = (buttons: Button[]): Row[] => [
      ...buildCellButtons(saved, grid),
      ...picker,
      ...buttonRows([...buttons, ...finalButtons, ...openButtons]),
    ];
    // If there are too many components, Undo is dropped, since a second tap also clears a cell.
    const rows = layout(tools);
    const componentCount = sum(rows.map(({ components }) => 1 + components.length));
    return componentCount <= MAX_CONTROLS ? rows : layout([...toggles, hint]);
  }
  if (!fitsOn('menus', puzzle)) return buttonRows([...openButtons, hint, ...finalButtons]);
  return [
    ...buttonRows(openButtons),
    ...buildLineMenus(saved, grid),
    // Listing a line's remaining placements would be a free hint on a daily.
    ...(isDaily ? [] : buildPlacementMenu(saved, grid)),
    ...picker,
    buildCellMenu(saved, grid),
    row(...tools),
    row(button('Type moves', customId('type', id)), ...finalButtons),
  ];
}

function getCellSymbol({ puzzle }: Game, value: number): string {
  if (value === UNKNOWN || value === BLANK) return value === BLANK ? '✕' : '·';
  return isColoured(puzzle) ? puzzle.colours[value - 1].letter : '■';
}

function buildColourPicker({ id, game }: SavedGame): Row {
  const labels = [
    'Cross',
    ...game.puzzle.colours.map((colour) => `Fill with ${colourName(colour)}`),
  ];
  const options = labels.map((label, value) => ({
    label,
    value: `${value}`,
    default: value === game.tool,
  }));
  return row(menu('Pick a colour', customId('tool', id), options));
}

/**
 * A tap puts the selected tool's mark in a cell, or clears the cell if it already has that mark.
 */
function buildCellButtons({ id, game }: SavedGame, grid: Grid): Row[] {
  const given = givenCells(game.puzzle);
  const buildCellButton = (value: number, cell: number): Button => ({
    ...button(
      getCellSymbol(game, value),
      customId('cell', id, cell, value === game.tool ? UNKNOWN : game.tool),
      value > BLANK ? ButtonStyle.Primary : ButtonStyle.Secondary,
    ),
    ...(given.has(cell) && { disabled: true }),
  });
  return rowsOf(grid).map((values, y) =>
    row(...values.map((value, x) => buildCellButton(value, y * grid.width + x))),
  );
}

/** One menu for all the lines if they fit, or else one for the rows and one for the columns. */
function buildLineMenus({ id, game }: SavedGame, grid: Grid): Row[] {
  const { puzzle } = game;
  const lines = linesOf(puzzle);
  const groups: [string, Line[]][] =
    lines.length <= MAX_MENU_OPTIONS
      ? [['row or column', lines]]
      : AXES.map((axis) => [axis, lines.filter((line) => line.axis === axis)]);
  return groups.map(([name, group], i) => {
    const options = group.map((line) => ({
      label: `${capitalise(lineName(line))}: ${clueText(clueOf(puzzle, line), puzzle.colours)}${meetsClue(puzzle, grid, line) ? ' ✓' : ''}`,
      value: `${lineNumber(puzzle, line)}`,
      default: lineNumber(puzzle, line) === lineNumber(puzzle, game.line),
    }));
    return row(menu(`Pick a ${name}`, customId('line', id, i), options));
  });
}

/** When few placements of the selected line are left, this menu sets the whole line at once. */
function buildPlacementMenu({ id, game }: SavedGame, grid: Grid): Row[] {
  const { puzzle, line } = game;
  const values = valuesOf(puzzle, grid, line);
  const completions =
    values.includes(UNKNOWN) && completionsOf(clueOf(puzzle, line), values, MAX_MENU_OPTIONS);
  if (!completions || completions.length === 0) return [];
  const options = completions.map((cells) => ({
    label: cells
      .map(
        (value, position) =>
          (position > 0 && position % 5 === 0 ? ' ' : '') +
          (value === BLANK ? '□' : getCellSymbol(game, value)),
      )
      .join(''),
    value: cells.map((value) => value.toString(36)).join(''),
  }));
  return [
    row(
      menu(
        `Place all of ${lineName(line)}`,
        customId('place', id, lineNumber(puzzle, line)),
        options,
      ),
    ),
  ];
}

function buildCellMenu({ id, game }: SavedGame, grid: Grid): Row {
  const { puzzle, line, tool } = game;
  const [given, cells] = [givenCells(puzzle), cellsOf(puzzle, line)];
  const options = valuesOf(puzzle, grid, line).map((value, index) => ({
    label: `${capitalise(lineName({ axis: across(line.axis), index }))} ${getCellSymbol(game, value)}${given.has(cells[index]) ? ' (given)' : ''}`,
    value: `${index}`,
    default: value === tool,
  }));
  const ticked = options.map((option) => +option.default).join('');
  const placeholder = `Tick the cells to ${tool === BLANK ? 'cross' : 'fill'} in ${lineName(line)}`;
  return row(
    menu(placeholder, customId('tick', id, lineNumber(puzzle, line), tool, ticked), options, true),
  );
}
