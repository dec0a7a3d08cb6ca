import { offerText } from '../../src/coach/given-words.ts';
import { type Button, button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import { makeJson } from '../../src/formats/json.ts';
import { notePosted } from '../../src/play/posted.ts';
import { withMoreGiven } from '../../src/puzzle/given.ts';
import type { Grid } from '../../src/puzzle/grid.ts';
import { type Puzzle, sizeOf } from '../../src/puzzle/puzzle.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { type Call, playerOf } from '../command.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { checkButton } from '../posted/buttons.ts';
import { searchInView } from '../progress/progress.ts';

/**
 * Holds the puzzle as it was solved, because the copy stored under its id may number the same
 * colours differently.
 */
interface SolutionDraft {
  readonly puzzle: Puzzle;
  readonly solution: Grid;
}

export async function uniqueButton(
  { interaction, app }: Call,
  puzzle: Puzzle,
  solution: Grid,
): Promise<Button> {
  const key = await saveDraft(
    app.db,
    interaction.user.id,
    { puzzle, solution } satisfies SolutionDraft,
    app.now(),
  );
  return button('Make solution 1 the only one', customId('unique', key));
}

/** Shows the puzzle with the fewest given cells that rule out its other solutions. */
export async function makeUnique(context: Call, key: string): Promise<void> {
  const { reply, app } = context;
  const draft = await findDraft<SolutionDraft>(app.db, key, app.now());
  if (!draft) return reply.refuse('I keep a solution for a day. Please solve the puzzle again.');

  await reply.defer(true);
  const original = draft.content.puzzle;
  const fewest = await searchInView(context, 'fewestGiven', draft.content);
  const puzzle = withMoreGiven(original, fewest.marks);
  const id = await notePosted(app, playerOf(context), puzzle, true);
  return reply.show({
    text: lines(
      bold('Now it has one solution.'),
      ...offerText(original, fewest).map(plain),
      aside(`${sizeOf(puzzle)} · id ${id}`),
    ),
    picture: {
      png: await app.jobs.run('draw', { puzzle, grids: [] }),
      description: cluesInWords(puzzle),
    },
    document: { name: 'puzzle.json', text: `${makeJson([puzzle])}\n` },
    rows: [row(checkButton(id))],
  });
}
