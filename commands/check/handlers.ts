import type { MessageComponentInteraction } from 'discord.js';
import type { Judgement } from '../../src/coach/check.ts';
import { liveDailies, noteSolved, noteWrongCells } from '../../src/daily/scoring.ts';
import { type Button, button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { type Form, form } from '../../src/discord/form.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import type { Drawn } from '../../src/formats/answer.ts';
import type { Posted } from '../../src/play/posted.ts';
import type { Grid } from '../../src/puzzle/grid.ts';
import { isColoured, sizeOf } from '../../src/puzzle/puzzle.ts';
import { count } from '../../src/puzzle/words.ts';
import { attemptScene } from '../../src/render/coach-scenes.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { type Call, playerOf } from '../command.ts';
import { formButton, refuseWithForm } from '../input/reopen-form.ts';
import { postedById } from '../posted/lookup.ts';
import { shareText } from '../posted/share.ts';
import { searchInView } from '../progress/progress.ts';

interface AttemptDraft {
  readonly id: string;
  readonly grid: Grid;
  readonly judgement: Judgement;
}

export function answerForm({ id, puzzle }: Posted, isPrivate: boolean, value = ''): Form {
  const ink = isColoured(puzzle) ? "Use the colours' letters or emoji squares" : 'Use # for filled';
  return form(customId('answer', id, +isPrivate), `Check my answer (${sizeOf(puzzle)})`, [
    {
      id: 'answer',
      label: 'Your grid, a row to a line',
      placeholder: `${ink}, . for blank and ? for undecided`,
      value,
      required: true,
    },
  ]);
}

export async function checkAnswer(
  call: Call,
  posted: Posted,
  drawn: Drawn,
  isPrivate: boolean,
): Promise<void> {
  const { interaction, reply, app } = call;
  const { id, puzzle } = posted;
  // An answer to a daily is shown to nobody else, whatever was asked.
  await reply.defer(isPrivate || (await liveDailies(app, playerOf(call), id)).length > 0);
  const again = typeof drawn === 'string' ? answerForm(posted, isPrivate, drawn) : undefined;
  const parsed = await app.jobs.run('answer', { puzzle, drawn });
  if (!parsed.ok) {
    return again
      ? refuseWithForm(call, parsed.error, 'Edit my answer', again)
      : reply.refuse(parsed.error);
  }

  const grid = parsed.value;
  const judgement = await searchInView(call, 'check', { puzzle, grid });
  const daily =
    judgement.status === 'correct' && (await noteSolved(app, playerOf(call), id, app.now()));
  const buttons: Button[] = [];
  if (judgement.status !== 'correct' && again) {
    buttons.push(await formButton(call, 'Edit my answer', again));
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
  await reply.show({
    text: lines(
      bold(judgement.headline),
      ...judgement.details.map(plain),
      daily && shareText(daily),
      aside(`${sizeOf(puzzle)} · id ${id}`),
    ),
    picture: {
      png: await app.jobs.run('draw', attemptScene(puzzle, grid, judgement)),
      description: `The attempt, with ${count(judgement.broken.length, 'broken line')} marked.`,
    },
    rows: buttons.length > 0 ? [row(...buttons)] : [],
  });
}

/** This gives part of the solution away, so it is always private and only on request. */
export async function showWrongCells(
  call: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const { interaction, reply, app } = call;
  const draft = await findDraft<AttemptDraft>(app.db, key, app.now());
  if (!draft) return reply.refuse('I keep an answer for a day. Please check it again.');
  if (draft.userId !== interaction.user.id) {
    return reply.refuse('Only the person whose answer it is can ask for that.');
  }
  const { id, grid, judgement } = draft.content;
  const posted = await postedById(call, id);
  if (!posted.ok) return reply.refuse(posted.error);

  await reply.defer(true);
  const { puzzle } = posted.value;
  const wrong = await searchInView(call, 'wrongCells', { puzzle, grid });
  if (wrong === 'none') {
    return reply.refuse('These clues have no solution, so no answer can be right.');
  }
  if (wrong === 'stopped') return reply.refuse('This puzzle is too hard for me to tell in time.');
  const { isSpoiled } = await noteWrongCells(app, playerOf(call), id, wrong.length);
  const text = lines(
    `The ${wrong.length === 1 ? 'ringed cell is' : `${wrong.length} ringed cells are`} wrong.`,
    isSpoiled && 'That gives away much of a daily puzzle, so your day is unranked.',
  );
  const png = await app.jobs.run('draw', attemptScene(puzzle, grid, judgement, wrong));
  await reply.show({ text, picture: { png, description: `The attempt. ${text}` } });
}
