import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import type { Hint } from '../../src/coach/hint.ts';
import { type Depth, hintSteps, NEXT_STEP } from '../../src/coach/hint-words.ts';
import { noteHelp } from '../../src/daily/scoring.ts';
import { button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { type Form, form } from '../../src/discord/form.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import { boardOf } from '../../src/play/game.ts';
import type { Posted } from '../../src/play/posted.ts';
import { unfinishedGame } from '../../src/play/start.ts';
import { startOf } from '../../src/puzzle/given.ts';
import { type Grid, marked } from '../../src/puzzle/grid.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { hintScene } from '../../src/render/coach-scenes.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { type Call, playerOf } from '../command.ts';
import { PictureReview, type Recap, withRecap } from '../input/picture-review.ts';
import { postedById, withId } from '../posted/lookup.ts';
import { searchInView } from '../progress/progress.ts';

/** Shows a hint one step at a time, for a puzzle that need not have a game. */

interface HintDraft {
  readonly id: string;
  readonly grid: Grid;
  readonly hint: Hint;
}

export const HINT_REVIEW = new PictureReview<{ isPrivate: true }>(
  'hint',
  async (context, { puzzle, marks }, _, summary) => {
    await context.reply.defer(true);
    return giveHint(context, await withId(context, { puzzle }), marks, summary);
  },
);

export function progressForm({ id, puzzle }: Posted, value = ''): Form {
  const field = {
    id: 'progress',
    label: 'Your grid so far, a row to a line',
    placeholder: 'Use # for filled, . for blank and ? for undecided',
    value,
  };
  return form(
    customId('progress', id),
    `My progress (${sizeOf(puzzle)})`,
    [field],
    'Or attach a screenshot of it',
  );
}

/**
 * Shows the first step of a new hint. Without `progress`, it starts from the user's unfinished
 * game, if they have one.
 */
export async function giveHint(
  context: Call,
  posted: Posted,
  progress?: Grid,
  summary?: Recap,
): Promise<void> {
  const { interaction, app } = context;
  const { id, puzzle } = posted;
  const saved = progress ? undefined : await unfinishedGame(app, playerOf(context), id);
  const grid = progress ?? (saved ? boardOf(saved.game) : startOf(puzzle));
  const draft: HintDraft = {
    id,
    grid,
    hint: await searchInView(context, 'hint', { puzzle, grid }),
  };
  // Being told that the given cells lead to no solution counts as a hint too.
  const help = 'line' in draft.hint ? draft.hint.marks : puzzle.given;
  if (help) await noteHelp(app, playerOf(context), id, help);
  await showHint(
    context,
    posted,
    draft,
    await saveDraft(app.db, interaction.user.id, draft, app.now()),
    1,
    summary,
  );
}

/**
 * Shows the step after `shownDepth`. After the last step, makes the hint's marks and starts the
 * next hint.
 */
export async function continueHint(
  context: Call<MessageComponentInteraction>,
  key: string,
  shownDepth: string,
): Promise<void> {
  const draft = await findDraft<HintDraft>(context.app.db, key, context.app.now());
  if (!draft) return context.reply.refuse('I keep a hint for a day. Please ask for a new one.');
  const { id, grid, hint } = draft.content;
  const posted = await postedById(context, id);
  if (!posted.ok) return context.reply.refuse(posted.error);

  await context.reply.deferUpdate();
  if (shownDepth !== '3')
    return showHint(context, posted.value, draft.content, key, shownDepth === '1' ? 2 : 3);
  return giveHint(context, posted.value, marked(grid, 'marks' in hint ? hint.marks : []));
}

async function showHint(
  { reply, app }: Call,
  { id, puzzle }: Posted,
  { grid, hint }: HintDraft,
  key: string,
  depth: Depth,
  summary?: Recap,
): Promise<void> {
  const [first, ...more] = hintSteps(puzzle, hint).slice(0, depth);
  const next = button(NEXT_STEP[depth], customId('more', key, depth), ButtonStyle.Primary);
  const message = {
    text: lines(bold(first), ...more.map(plain), aside(`id ${id}`)),
    picture: {
      png: await app.jobs.run('draw', hintScene(puzzle, grid, hint, depth)),
      description: `The puzzle so far. ${first}`,
    },
    rows: 'line' in hint ? [row(next, button('Send my progress', customId('progress', id)))] : [],
  };
  await reply.show(withRecap(message, summary));
}
