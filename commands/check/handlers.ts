import type { MessageComponentInteraction } from 'discord.js';
import type { Judgement } from '../../src/coach/check.ts';
import { anyLive, dailiesShownBy, dailiesWithClues } from '../../src/daily/live.ts';
import { noteHelp, noteSolved, noteWrongCells } from '../../src/daily/scoring.ts';
import { type Button, button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { type Form, form } from '../../src/discord/form.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import type { Message, Picture } from '../../src/discord/message.ts';
import type { Drawn } from '../../src/formats/answer.ts';
import { isPicture } from '../../src/formats/signature.ts';
import { isHelp } from '../../src/play/help.ts';
import type { Posted } from '../../src/play/posted.ts';
import { decidedCount, type Grid, gridText } from '../../src/puzzle/grid.ts';
import { isColoured, type Puzzle, sizeOf } from '../../src/puzzle/puzzle.ts';
import { attemptScene } from '../../src/render/coach-scenes.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { pluralise } from '../../src/util/text.ts';
import type { App } from '../app.ts';
import { type Call, playerOf } from '../command.ts';
import { readGrid } from '../input/grid.ts';
import { PictureReview, type Recap, withRecap } from '../input/picture-review.ts';
import { formButton, refuseWithForm } from '../input/reopen-form.ts';
import { postedById, withId } from '../posted/lookup.ts';
import { shareButton, shareText } from '../posted/share.ts';
import { searchInView } from '../progress/progress.ts';
import { likeliestPuzzle } from './likeliest.ts';

/** Checks an answer that was typed, uploaded or read from a picture. */

interface AttemptDraft {
  readonly id: string;
  readonly grid: Grid;
  readonly judgement: Judgement;
}

/** A grid of more cells than this does not fit in a form. */
const MAX_EDITABLE_CELLS = 7500;

/** `isPuzzleInferred` means that the user did not say which puzzle the answer is for. */
export function answerForm(
  { id, puzzle }: Posted,
  isPrivate: boolean,
  value = '',
  isPuzzleInferred = false,
): Form {
  const instructions = isColoured(puzzle)
    ? "Use the colours' letters or emoji squares"
    : 'Use # for filled';
  return form(
    customId('answer', id, +isPrivate, +isPuzzleInferred),
    `Check my answer (${sizeOf(puzzle)})`,
    [
      {
        id: 'answer',
        label: 'Your grid, a row to a line',
        placeholder: `${instructions}, . for blank and ? for undecided`,
        value,
      },
    ],
    'Or attach a screenshot of it',
  );
}

export const CHECK_REVIEW = new PictureReview<{ isPrivate: boolean }>(
  'check',
  async (context, { puzzle, marks }, { isPrivate }, summary) => {
    const posted = await withId(context, { puzzle });
    return checkMarks(context, posted, marks, isPrivate, summary);
  },
);

/** An answer to an open daily is always private, even if the user asked for a public reply. */
async function deferAnswerReply(
  context: Call,
  { puzzle }: Posted,
  isPrivate: boolean,
): Promise<void> {
  await context.reply.defer(
    isPrivate || anyLive(await dailiesWithClues(context.app, playerOf(context), puzzle)),
  );
}

export async function checkAnswer(
  context: Call,
  requested: Posted,
  drawn: Drawn,
  isPrivate: boolean,
  isPuzzleInferred: boolean,
): Promise<void> {
  await deferAnswerReply(context, requested, isPrivate);
  const posted = isPuzzleInferred ? await likeliestPuzzle(context, requested, drawn) : requested;
  const editForm = typeof drawn === 'string' ? answerForm(posted, isPrivate, drawn) : undefined;
  const grid = await readGrid(context, posted.puzzle, drawn);
  if (!grid.ok) {
    return editForm
      ? refuseWithForm(context, grid.error, 'Edit my answer', editForm)
      : context.reply.refuse(grid.error);
  }
  if (typeof drawn !== 'string' && isPicture(drawn)) {
    return checkMarks(context, posted, grid.value, isPrivate);
  }
  return context.reply.show(await buildVerdictMessage(context, posted, grid.value, editForm));
}

/** Checks marks that were read from a picture. A form lets the user fix any that were misread. */
export async function checkMarks(
  context: Call,
  posted: Posted,
  marks: Grid,
  isPrivate: boolean,
  summary?: Recap,
): Promise<void> {
  await deferAnswerReply(context, posted, isPrivate);
  if (decidedCount(marks) === 0) {
    const enterButton = await formButton(context, 'Enter my answer', answerForm(posted, isPrivate));
    return context.reply.showPrivately(
      withRecap(
        { text: 'I have the puzzle, but I see no marks on it.', rows: [row(enterButton)] },
        summary,
      ),
    );
  }
  const editForm = answerForm(posted, isPrivate, gridText(marks, posted.puzzle.colours).join('\n'));
  return context.reply.show(
    withRecap(
      await buildVerdictMessage(
        context,
        posted,
        marks,
        marks.cells.length <= MAX_EDITABLE_CELLS ? editForm : undefined,
      ),
      summary,
    ),
  );
}

async function buildVerdictMessage(
  context: Call,
  { id, puzzle }: Posted,
  grid: Grid,
  editForm?: Form,
): Promise<Message> {
  const { interaction, app } = context;
  const judgement = await searchInView(context, 'check', { puzzle, grid });
  const player = playerOf(context);
  const daily = judgement.status === 'correct' && (await noteSolved(app, player, id, app.now()));
  // A verdict on the given cells counts as a hint too, even if nothing else is marked.
  const help = isHelp(puzzle, grid, judgement)
    ? grid.cells
    : judgement.status !== 'correct' && puzzle.given;
  const isCounted = help && (await noteHelp(app, player, id, help));
  const dailies = [
    ...(await dailiesWithClues(app, player, puzzle)),
    ...(await dailiesShownBy(app, player, [grid])),
  ];
  if (isCounted || anyLive(dailies)) await context.reply.defer(true);

  const buttons: Button[] = daily ? [shareButton(daily)] : [];
  if (judgement.status !== 'correct' && editForm) {
    buttons.push(await formButton(context, 'Edit my answer', editForm));
  }
  if (judgement.status === 'wrong' || judgement.completable === false) {
    const key = await saveDraft(
      app.db,
      interaction.user.id,
      { id, grid, judgement } satisfies AttemptDraft,
      app.now(),
    );
    buttons.push(button('Show wrong cells', customId('wrong', key)));
  }
  return {
    text: lines(
      bold(judgement.headline),
      ...judgement.details.map(plain),
      isCounted && 'For a daily puzzle, that counts as a hint.',
      daily && shareText(daily),
      aside(`${sizeOf(puzzle)} · id ${id}`),
    ),
    picture: await attemptPicture(app, puzzle, grid, judgement),
    rows: buttons.length > 0 ? [row(...buttons)] : [],
  };
}

export async function attemptPicture(
  { jobs }: App,
  puzzle: Puzzle,
  grid: Grid,
  judgement: Judgement,
): Promise<Picture> {
  return {
    png: await jobs.run('draw', attemptScene(puzzle, grid, judgement)),
    description: `The attempt, with ${pluralise(judgement.broken.length, 'broken line')} marked.`,
  };
}

/** This gives part of the solution away, so it is always private and only on request. */
export async function showWrongCells(
  context: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const draft = await findDraft<AttemptDraft>(app.db, key, app.now());
  if (!draft) return reply.refuse('I keep an answer for a day. Please check it again.');
  if (draft.userId !== interaction.user.id) {
    return reply.refuse('Only the person whose answer it is can ask for that.');
  }
  const { id, grid, judgement } = draft.content;
  const posted = await postedById(context, id);
  if (!posted.ok) return reply.refuse(posted.error);

  await reply.defer(true);
  const { puzzle } = posted.value;
  const wrong = await searchInView(context, 'wrongCells', { puzzle, grid });
  if (wrong === 'none') {
    return reply.refuse('These clues have no solution, so no answer can be right.');
  }
  if (wrong === 'stopped') return reply.refuse('This puzzle is too hard for me to tell in time.');
  const { isSpoiled } = await noteWrongCells(app, playerOf(context), id, wrong);
  const text = lines(
    `The ${wrong.length === 1 ? 'ringed cell is' : `${wrong.length} ringed cells are`} wrong.`,
    isSpoiled && 'That gives away much of a daily puzzle, so your day is unranked.',
  );
  const png = await app.jobs.run('draw', attemptScene(puzzle, grid, judgement, wrong));
  await reply.show({ text, picture: { png, description: `The attempt. ${text}` } });
}
