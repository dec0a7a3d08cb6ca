import { ButtonStyle } from 'discord.js';
import { hintSteps, hintsText } from '../../src/coach/hint-words.ts';
import type { Player } from '../../src/daily/services.ts';
import { button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import type { Message } from '../../src/discord/message.ts';
import { scoreGame } from '../../src/play/actions.ts';
import { boardOf, type End, type Game, sharesOf } from '../../src/play/game.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { fitsOn } from '../../src/play/sizes.ts';
import { BLANK, gridText, meetsClue } from '../../src/puzzle/grid.ts';
import { linesOf } from '../../src/puzzle/line.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { clockTime, list } from '../../src/puzzle/words.ts';
import { hintScene } from '../../src/render/coach-scenes.ts';
import type { Scene } from '../../src/render/scene.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { shareText } from '../posted/share.ts';
import { controlsFor } from './board-controls.ts';
import { type BoardServices, doorTo } from './links.ts';

const MOST_CREDITED = 20;

/** A game as it stands: its board and controls, or once it has ended, its picture. */
export async function boardMessage(
  services: BoardServices,
  player: Player,
  saved: SavedGame,
): Promise<Message> {
  const { jobs } = services;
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
    const daily = await scoreGame(services, player, saved);
    const credit = saved.shared && end.won && creditFor(game);
    return {
      stacked: true,
      text: lines(...endingOf(game, end), credit, daily && shareText(daily), footer),
      picture: { png, description },
      rows: [row(button('Play another', customId('another', saved.id), ButtonStyle.Primary))],
    };
  }

  const grid = boardOf(game);
  const hasMenus = fitsOn('menus', puzzle);
  const scene: Scene = {
    puzzle,
    grids: [grid],
    inProgress: true,
    lettered: hasMenus,
    dimmed: linesOf(puzzle).filter((line) => meetsClue(puzzle, grid, line)),
    focus: hasMenus && !fitsOn('buttons', puzzle) ? game.line : undefined,
    ...(hint && { ...hintScene(puzzle, grid, hint.step, hint.depth), grids: [grid] }),
  };
  const told = hint ? hintSteps(puzzle, hint.step, hasMenus).slice(0, hint.depth) : [];
  return {
    stacked: true,
    text: lines(
      hasMenus && bold(game.tool === BLANK ? 'Crossing' : 'Filling'),
      told.length > 0 && plain(told.join(' ')),
      footer,
    ),
    picture: {
      png: await jobs.run('draw', scene),
      description: `${cluesInWords(puzzle)} So far: ${gridText(grid, puzzle.colours).join(' ')}`,
    },
    rows: controlsFor(saved, grid, await doorTo(services, player, saved)),
  };
}

function endingOf({ title, startedAt, hintsUsed }: Game, { won, at }: End): string[] {
  const name = title ? `: ${title}` : '';
  if (!won) return [bold(`Here is the picture${name}.`)];
  return [
    bold(`Solved${name}!`),
    `Time ${clockTime(at - startedAt)}, with ${hintsText(hintsUsed)}.`,
  ];
}

function creditFor(game: Game): string {
  const shares = sharesOf(game).map(
    ({ userId, percent }) => `${userId ? `<@${userId}>` : 'someone'} ${percent}%`,
  );
  return `By ${list(shares, MOST_CREDITED)}.`;
}
