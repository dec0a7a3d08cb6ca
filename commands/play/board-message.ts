import { hintSteps, hintsText } from '../../src/coach/hint-words.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import type { Message } from '../../src/discord/message.ts';
import { boardOf, type Game } from '../../src/play/game.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { BLANK, gridText } from '../../src/puzzle/grid.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { clockTime } from '../../src/puzzle/words.ts';
import { hintScene } from '../../src/render/coach-scenes.ts';
import type { Scene } from '../../src/render/scene.ts';
import type { App } from '../app.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { controlsFor, fitsButtons } from './board-controls.ts';

/** A game as it stands: its board and controls, or once it has ended, its picture. */
export async function boardMessage(
  { jobs }: App,
  saved: SavedGame,
  share?: string,
): Promise<Message> {
  const { game } = saved;
  const { puzzle, end, hint } = game;
  const facts = [
    sizeOf(puzzle),
    game.difficulty,
    saved.shared && 'anyone can play',
    `id ${saved.puzzleId}`,
  ];
  const footer = aside(facts.filter(Boolean).join(' · '));
  if (end) {
    const png = await jobs.run('draw', { puzzle, grids: [end.picture] });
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
      png: await jobs.run('draw', scene),
      description: `${cluesInWords(puzzle)} So far: ${gridText(grid, puzzle.colours).join(' ')}`,
    },
    rows: controlsFor(saved, grid),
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
