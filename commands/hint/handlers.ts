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

interface HintDraft {
  readonly id: string;
  readonly grid: Grid;
  readonly hint: Hint;
}

export const HINT_REVIEW = new PictureReview<{ isPrivate: true }>(
  'hint',
  async (call, { puzzle, marks }, _, recap) => {
    await call.reply.defer(true);
    return giveHint(call, await withId(call, { puzzle }), marks, recap);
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
 * Gives the first step of a hint. With no progress given, it starts from the person's game, if any.
 */
export async function giveHint(
  call: Call,
  posted: Posted,
  progress?: Grid,
  recap?: Recap,
): Promise<void> {
  const { interaction, app } = call;
  const { id, puzzle } = posted;
  const saved = progress ? undefined : await unfinishedGame(app, playerOf(call), id);
  const grid = progress ?? (saved ? boardOf(saved.game) : startOf(puzzle));
  const draft: HintDraft = { id, grid, hint: await searchInView(call, 'hint', { puzzle, grid }) };
  // Being told that given cells lead nowhere is help too.
  const help = 'line' in draft.hint ? draft.hint.marks : puzzle.given;
  if (help) await noteHelp(app, playerOf(call), id, help);
  await tell(
    call,
    posted,
    draft,
    await saveDraft(app.db, interaction.user.id, draft, app.now()),
    1,
    recap,
  );
}

/** Tells the step after `told`. After the last, it makes the marks and begins the next hint. */
export async function continueHint(
  call: Call<MessageComponentInteraction>,
  key: string,
  told: string,
): Promise<void> {
  const draft = await findDraft<HintDraft>(call.app.db, key, call.app.now());
  if (!draft) return call.reply.refuse('I keep a hint for a day. Please ask for a new one.');
  const { id, grid, hint } = draft.content;
  const posted = await postedById(call, id);
  if (!posted.ok) return call.reply.refuse(posted.error);

  await call.reply.deferUpdate();
  if (told !== '3') return tell(call, posted.value, draft.content, key, told === '1' ? 2 : 3);
  return giveHint(call, posted.value, marked(grid, 'marks' in hint ? hint.marks : []));
}

async function tell(
  { reply, app }: Call,
  { id, puzzle }: Posted,
  { grid, hint }: HintDraft,
  key: string,
  depth: Depth,
  recap?: Recap,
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
  await reply.show(withRecap(message, recap));
}
