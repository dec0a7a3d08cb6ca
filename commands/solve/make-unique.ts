import { describeFewestGiven } from '../../src/coach/given-text.ts';
import { buildActionRow, buildButton, type CustomIdButton } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import {
  formatBold,
  formatPlainText,
  formatSubtext,
  joinLines,
} from '../../src/discord/markdown.ts';
import { formatJson } from '../../src/formats/files/json.ts';
import { t } from '../../src/i18n/translate.ts';
import { saveShownPuzzle } from '../../src/play/stored-puzzle.ts';
import { addGivenCells } from '../../src/puzzle/given.ts';
import type { Grid } from '../../src/puzzle/grid.ts';
import { formatPuzzleSize, type Puzzle } from '../../src/puzzle/puzzle.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { formatPuzzleAltText } from '../posted/alt-text.ts';
import { buildCheckButton } from '../posted/buttons.ts';
import { formatPuzzleId } from '../posted/id-text.ts';
import { searchWithQueueStatus } from '../progress/progress.ts';

/**
 * Holds the puzzle as it was solved, because the copy stored under its id may number the same
 * colours differently.
 */
interface SolutionDraft {
  readonly puzzle: Puzzle;
  readonly solution: Grid;
}

export async function createMakeUniqueButton(
  { interaction, app }: CommandContext,
  puzzle: Puzzle,
  solution: Grid,
): Promise<CustomIdButton> {
  const key = await saveDraft(
    app.db,
    interaction.user.id,
    { puzzle, solution } satisfies SolutionDraft,
    app.now(),
  );
  return buildButton(t('Make solution 1 the only one'), buildCustomId('unique', key));
}

/** Shows the puzzle with the fewest given cells that rule out its other solutions. */
export async function showUniquePuzzle(context: CommandContext, key: string): Promise<void> {
  const { reply, app } = context;
  const draft = await findDraft<SolutionDraft>(app.db, key, app.now());
  if (!draft) return reply.refuse(t('I keep a solution for a day. Please solve the puzzle again.'));

  await reply.defer(true);
  const original = draft.content.puzzle;
  const fewest = await searchWithQueueStatus(context, 'fewestGiven', draft.content);
  const puzzle = addGivenCells(original, fewest.marks);
  const id = await saveShownPuzzle(app, getPlayer(context), puzzle, true);
  return reply.show({
    text: joinLines(
      formatBold(t('Now it has one solution.')),
      ...describeFewestGiven(original, fewest).map(formatPlainText),
      formatSubtext(`${formatPuzzleSize(puzzle)} · ${formatPuzzleId(id)}`),
    ),
    picture: {
      png: await app.jobs.run('draw', { puzzle, grids: [] }),
      description: formatPuzzleAltText(puzzle),
    },
    documents: [{ name: 'puzzle.json', text: `${formatJson([puzzle])}\n` }],
    rows: [buildActionRow(buildCheckButton(id))],
  });
}
