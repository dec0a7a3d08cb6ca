import { ButtonStyle } from 'discord.js';
import { brokenLines } from '../../src/coach/completion.ts';
import { hintSteps, hintsText } from '../../src/coach/hint-words.ts';
import { anyLive, dailiesWithClues } from '../../src/daily/live.ts';
import { button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { aside, bold, lines, mention, plain } from '../../src/discord/markdown.ts';
import type { Message } from '../../src/discord/message.ts';
import { scoreGame } from '../../src/play/actions.ts';
import { asSeenBy, boardOf, type End, type Game, rewardOf, sharesOf } from '../../src/play/game.ts';
import { percentFilled } from '../../src/play/marks.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { fitsOn } from '../../src/play/sizes.ts';
import { BLANK, gridText } from '../../src/puzzle/grid.ts';
import { lineName } from '../../src/puzzle/line.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { hintScene } from '../../src/render/coach-scenes.ts';
import type { Scene } from '../../src/render/scene.ts';
import type { Player } from '../../src/services/player.ts';
import { capitalise, formatClock, formatList } from '../../src/util/text.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { shareButton, shareText } from '../posted/share.ts';
import { controlsFor } from './board-controls.ts';
import { type BoardServices, doorsTo } from './links.ts';

const MAX_CREDITED_PLAYERS = 20;

/**
 * The message for a game: its board and controls, or its picture once it has ended. A panel (one
 * player's private controls for a shared game) uses that player's own line and tool.
 */
export async function boardMessage(
  services: BoardServices,
  player: Player,
  stored: SavedGame,
  isPanel = false,
): Promise<Message> {
  const saved = isPanel ? { ...stored, game: asSeenBy(stored.game, player.userId) } : stored;
  const { game } = saved;
  const { puzzle, end, hint } = game;
  const sharingLabel = isPanel
    ? 'your own controls for the shared board'
    : saved.shared && 'anyone can play';
  const footer = aside(
    [sizeOf(puzzle), game.difficulty, sharingLabel, `id ${saved.puzzleId}`]
      .filter(Boolean)
      .join(' · '),
  );
  if (end) return buildEndMessage(services, player, saved, end, footer);

  const grid = boardOf(game);
  const hasMenus = fitsOn('menus', puzzle);
  const broken = brokenLines(puzzle, grid);
  const sceneWithHint = hint && hintScene(puzzle, grid, hint.step, hint.depth);
  const scene: Scene = {
    puzzle,
    inProgress: true,
    isPlayed: true,
    flagged: broken,
    ...(sceneWithHint ?? { focus: hasMenus && !fitsOn('buttons', puzzle) ? game.line : undefined }),
    grids: [grid],
  };
  const hintLines = hint ? hintSteps(puzzle, hint.step).slice(0, hint.depth) : [];
  const progress = `${percentFilled(puzzle, game.marks)}% filled`;
  const isDaily = anyLive(await dailiesWithClues(services, player, puzzle));
  return {
    stacked: true,
    text: lines(
      hasMenus ? `${bold(game.tool === BLANK ? 'Crossing' : 'Filling')} · ${progress}` : progress,
      broken.length > 0 &&
        `${capitalise(formatList(broken.map(lineName), 4))} cannot be met as marked.`,
      hintLines.length > 0 && plain(hintLines.join(' ')),
      footer,
    ),
    picture: {
      png: await services.jobs.run('draw', scene),
      description: `${cluesInWords(puzzle)} So far: ${gridText(grid, puzzle.colours).join(' ')}`,
    },
    rows: controlsFor(saved, grid, {
      openButtons: await doorsTo(services, player, saved),
      isDaily,
    }),
  };
}

async function buildEndMessage(
  services: BoardServices,
  player: Player,
  saved: SavedGame,
  end: End,
  footer: string,
): Promise<Message> {
  const { game } = saved;
  const { puzzle, title } = game;
  const daily = await scoreGame(services, player, saved);
  const credit = saved.shared && end.won && formatCredits(game);
  // A puzzle with no title, such as a generated pattern, is drawn with its clues, as it is not much
  // to look at alone.
  const png = title
    ? await services.jobs.run('drawReward', { picture: rewardOf(game, end), title })
    : await services.jobs.run('draw', { puzzle, grids: [end.picture] });
  const another = button('Play another', customId('another', saved.id), ButtonStyle.Primary);
  return {
    stacked: true,
    text: lines(...describeEnding(game, end), credit, daily && shareText(daily), footer),
    picture: { png, description: `The finished picture${title ? `: ${title}` : ''}.` },
    rows: [row(another, ...(daily ? [shareButton(daily)] : []))],
  };
}

function describeEnding(
  { title, startedAt, hintsUsed, isUntimed }: Game,
  { won, at }: End,
): string[] {
  const name = title ? `: ${title}` : '';
  if (!won) return [bold(`Here is the picture${name}.`)];
  return [
    bold(`Solved${name}!`),
    `${isUntimed ? 'Untimed' : `Time ${formatClock(at - startedAt)}`}, with ${hintsText(hintsUsed)}.`,
  ];
}

function formatCredits(game: Game): string {
  const contributions = sharesOf(game).map(
    ({ userId, percent }) => `${userId ? mention(userId) : 'someone'} ${percent}%`,
  );
  return `By ${formatList(contributions, MAX_CREDITED_PLAYERS)}.`;
}
