import { ButtonStyle } from 'discord.js';
import { findBrokenLines } from '../../src/coach/completion.ts';
import { describeHint, formatHintCount } from '../../src/coach/hint-text.ts';
import { findDailiesByClues, hasOpenDaily } from '../../src/daily/recent.ts';
import { buildActionRow, buildButton } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import {
  escapeMarkdown,
  formatBold,
  formatMention,
  formatSubtext,
  joinLines,
} from '../../src/discord/markdown.ts';
import type { BotMessage } from '../../src/discord/message.ts';
import { recordWin } from '../../src/play/actions.ts';
import { fitsOnBoard } from '../../src/play/board-sizes.ts';
import {
  buildVisibleGrid,
  computeContributions,
  type Game,
  type GameEnd,
  getRewardPicture,
  withPlayerSelection,
} from '../../src/play/game.ts';
import { computePercentFilled } from '../../src/play/marks.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { BLANK, formatGridRows } from '../../src/puzzle/grid.ts';
import { formatLineName } from '../../src/puzzle/line.ts';
import { formatPuzzleSize } from '../../src/puzzle/puzzle.ts';
import type { PuzzleScene } from '../../src/render/scene.ts';
import { buildHintScene } from '../../src/render/scene-builders.ts';
import type { Player } from '../../src/services/player.ts';
import { capitalise, formatClock, formatList } from '../../src/util/text.ts';
import { formatPuzzleAltText } from '../posted/alt-text.ts';
import { buildShareButton, formatShareBlock } from '../posted/share.ts';
import { buildBoardControls } from './board-controls.ts';
import { type BoardMessageServices, buildOpenButtons } from './links.ts';

const MAX_CREDITED_PLAYERS = 20;

/**
 * The message for a game: its board and controls, or its picture once it has ended. A panel (one
 * player's private controls for a shared game) uses that player's own line and tool.
 */
export async function buildBoardMessage(
  services: BoardMessageServices,
  player: Player,
  stored: SavedGame,
  isPanel = false,
): Promise<BotMessage> {
  const saved = isPanel
    ? { ...stored, game: withPlayerSelection(stored.game, player.userId) }
    : stored;
  const { game } = saved;
  const { puzzle, end, hint } = game;
  const sharingLabel = isPanel
    ? 'your own controls for the shared board'
    : saved.shared && 'anyone can play';
  const footer = formatSubtext(
    [formatPuzzleSize(puzzle), game.difficulty, sharingLabel, `id ${saved.puzzleId}`]
      .filter(Boolean)
      .join(' · '),
  );
  if (end) return buildEndMessage(services, player, saved, end, footer);

  const grid = buildVisibleGrid(game);
  const hasMenus = fitsOnBoard('menus', puzzle);
  const broken = findBrokenLines(puzzle, grid);
  const sceneWithHint = hint && buildHintScene(puzzle, grid, hint.step, hint.depth);
  const scene: PuzzleScene = {
    puzzle,
    inProgress: true,
    isPlayed: true,
    flagged: broken,
    ...(sceneWithHint ?? {
      focus: hasMenus && !fitsOnBoard('buttons', puzzle) ? game.line : undefined,
    }),
    grids: [grid],
  };
  const hintLines = hint ? describeHint(puzzle, hint.step).slice(0, hint.depth) : [];
  const progress = `${computePercentFilled(puzzle, game.marks)}% filled`;
  const isDaily = hasOpenDaily(await findDailiesByClues(services, player, puzzle));
  return {
    usesComponentsV2: true,
    text: joinLines(
      hasMenus
        ? `${formatBold(game.tool === BLANK ? 'Crossing' : 'Filling')} · ${progress}`
        : progress,
      broken.length > 0 &&
        `${capitalise(formatList(broken.map(formatLineName), 4))} cannot be met as marked.`,
      hintLines.length > 0 && escapeMarkdown(hintLines.join(' ')),
      footer,
    ),
    picture: {
      png: await services.jobs.run('draw', scene),
      description: `${formatPuzzleAltText(puzzle)} So far: ${formatGridRows(grid, puzzle.colours).join(' ')}`,
    },
    rows: buildBoardControls(saved, grid, {
      openButtons: await buildOpenButtons(services, player, saved),
      isDaily,
    }),
  };
}

async function buildEndMessage(
  services: BoardMessageServices,
  player: Player,
  saved: SavedGame,
  end: GameEnd,
  footer: string,
): Promise<BotMessage> {
  const { game } = saved;
  const { puzzle, title } = game;
  const daily = await recordWin(services, player, saved);
  const credit = saved.shared && end.won && formatCredits(game);
  // A puzzle with no title, such as a generated pattern, is drawn with its clues, as it is not much
  // to look at alone.
  const png = title
    ? await services.jobs.run('drawReward', { picture: getRewardPicture(game, end), title })
    : await services.jobs.run('draw', { puzzle, grids: [end.picture] });
  const another = buildButton(
    'Play another',
    buildCustomId('another', saved.id),
    ButtonStyle.Primary,
  );
  return {
    usesComponentsV2: true,
    text: joinLines(...describeEnding(game, end), credit, daily && formatShareBlock(daily), footer),
    picture: { png, description: `The finished picture${title ? `: ${title}` : ''}.` },
    rows: [buildActionRow(another, ...(daily ? [buildShareButton(daily)] : []))],
  };
}

function describeEnding(
  { title, startedAt, hintsUsed, isUntimed }: Game,
  { won, at }: GameEnd,
): string[] {
  const name = title ? `: ${title}` : '';
  if (!won) return [formatBold(`Here is the picture${name}.`)];
  return [
    formatBold(`Solved${name}!`),
    `${isUntimed ? 'Untimed' : `Time ${formatClock(at - startedAt)}`}, with ${formatHintCount(hintsUsed)}.`,
  ];
}

function formatCredits(game: Game): string {
  const contributions = computeContributions(game).map(
    ({ userId, percent }) => `${userId ? formatMention(userId) : 'someone'} ${percent}%`,
  );
  return `By ${formatList(contributions, MAX_CREDITED_PLAYERS)}.`;
}
