import {
  formatBold,
  formatPlainText,
  formatSubtext,
  joinLines,
} from '../../src/discord/markdown.ts';
import type { BotMessage } from '../../src/discord/message.ts';
import type { PuzzleReading } from '../../src/formats/reading.ts';
import type { Message } from '../../src/i18n/message.ts';
import { joinSentences, msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import { formatGridRows } from '../../src/puzzle/grid.ts';
import { formatPuzzleSize, type Puzzle } from '../../src/puzzle/puzzle.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { describeDecidingModel, summariseOutcome } from '../../src/solver/outcome-text.ts';
import { toSafeLine } from '../../src/util/text.ts';
import { formatPuzzleId } from '../posted/id-text.ts';
import { describeMethod, explainVerdict } from './verdict-text.ts';

/** A grid of up to this many cells is spelled out in the alt text. */
const MAX_ALT_TEXT_CELLS = 750;

/** The reply to a solve. Behind a spoiler, neither the title nor the alt text gives it away. */
export function buildOutcomeMessage(
  { puzzle, notes }: PuzzleReading,
  outcome: SolveOutcome,
  { png, id, spoiler }: { png: Uint8Array; id?: string; spoiler: boolean },
): BotMessage {
  const { headline } = summariseOutcome(puzzle, outcome);
  const modelSize = describeDecidingModel(outcome);
  return {
    text: joinLines(
      formatBold(t(headline)),
      ...[...explainVerdict(puzzle, outcome), ...notes].map(formatPlainText),
      puzzle.given &&
        formatSubtext(
          t(
            'It begins with {count, plural, one {{count} given cell} other {{count} given cells}}, marked by a small triangle in the corner.',
            { count: puzzle.given.length },
          ),
        ),
      formatSubtext(
        [
          formatPuzzleSize(puzzle),
          ...(spoiler ? [] : formatCredits(puzzle)),
          t(describeMethod(outcome)),
          modelSize && t(modelSize),
          id && formatPuzzleId(id),
        ]
          .filter(Boolean)
          .join(' · '),
      ),
    ),
    picture: { png, spoiler, description: formatAltText(puzzle, outcome, headline, spoiler) },
  };
}

function formatCredits({ about: { title, author } = {} }: Puzzle): (string | undefined)[] {
  return [
    title && toSafeLine(title, 80),
    // Translators: Credits a puzzle's author, in small print.
    author && t('by {author}', { author: toSafeLine(author, 80) }),
  ];
}

function formatAltText(
  puzzle: Puzzle,
  { solutions }: SolveOutcome,
  headline: Message,
  spoiler: boolean,
): string {
  const summary = [
    // Translators: Alt text. {size} is like “15×20”.
    msg('A {size} nonogram with its clues.', { size: formatPuzzleSize(puzzle) }),
    headline,
  ];
  const grid = solutions.at(0);
  if (spoiler || !grid || grid.cells.length + grid.height > MAX_ALT_TEXT_CELLS)
    return t(joinSentences(summary));
  const rows = formatGridRows(grid, puzzle.colours).join(' ');
  // Translators: Alt text. {rows} is the solution, such as “.#. ### .#.”.
  return t(
    joinSentences([...summary, msg('Row by row, with a dot for each blank: {rows}', { rows })]),
  );
}
