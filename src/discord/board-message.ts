import { hintSteps } from '../coach/hint-words.ts';
import { boardOf, type Game } from '../play/game.ts';
import type { Table } from '../play/saved-games.ts';
import { BLANK, gridText } from '../puzzle/grid.ts';
import { sizeOf } from '../puzzle/puzzle.ts';
import { clockTime } from '../puzzle/words.ts';
import { hintScene } from '../render/coach-scenes.ts';
import type { Scene } from '../render/scene.ts';
import type { App } from './app.ts';
import { controlsFor, fitsButtons } from './board-controls.ts';
import { hintsText } from './daily/standings-text.ts';
import { aside, bold, lines, plain } from './markdown.ts';
import { cluesInWords, type Message } from './message.ts';

/** A game as it stands: its board and controls, or once it has ended, its picture. */
export async function boardMessage({ jobs }: App, table: Table, share?: string): Promise<Message> {
  const { game } = table;
  const { puzzle, end, hint } = game;
  const facts = [
    sizeOf(puzzle),
    game.difficulty,
    table.shared && 'anyone can play',
    `id ${table.puzzleId}`,
  ];
  const footer = aside(facts.filter(Boolean).join(' · '));
  if (end) {
    const png = await jobs.chore('draw', { puzzle, grids: [end.picture] });
    const description = `The finished picture${game.title ? `: ${game.title}` : ''}.`;
    return {
      stacked: true,
      text: lines(...endingOf(game, end), share, footer),
      picture: { png, description },
    };
  }

  const { grid, finished } = boardOf(game);
  const scene: Scene = {
    puzzle,
    grids: [grid],
    inProgress: true,
    lettered: true,
    dimmed: finished,
    focus: fitsButtons(puzzle) ? undefined : game.line,
    ...(hint && { ...hintScene(puzzle, grid, hint.step, hint.depth), grids: [grid] }),
  };
  const told = hint ? hintSteps(puzzle, hint.step, true).slice(0, hint.depth) : [];
  return {
    stacked: true,
    text: lines(
      bold(game.tool === BLANK ? 'Crossing' : 'Filling'),
      told.length > 0 && plain(told.join(' ')),
      footer,
    ),
    picture: {
      png: await jobs.chore('draw', scene),
      description: `${cluesInWords(puzzle)} So far: ${gridText(grid, puzzle.colours).join(' ')}`,
    },
    rows: controlsFor(table, grid),
  };
}

function endingOf(
  { title, startedAt, hintsUsed }: Game,
  { won, at }: NonNullable<Game['end']>,
): string[] {
  const name = title ? `: ${title}` : '';
  if (!won) return [bold(`Here is the picture${name}.`)];
  return [
    bold(`Solved${name}!`),
    `Time ${clockTime(at - startedAt)}, with ${hintsText(hintsUsed)}.`,
  ];
}
