import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import type { Hint } from '../coach/hint.ts';
import { type Depth, hintSteps } from '../coach/hint-words.ts';
import { boardOf } from '../play/game.ts';
import { findGame } from '../play/saved-games.ts';
import { type Grid, gridFor, marked } from '../puzzle/grid.ts';
import { hintScene } from '../render/coach-scenes.ts';
import { findDraft, saveDraft } from '../store/drafts.ts';
import { button, row } from './components.ts';
import { noteHint } from './daily/scoring.ts';
import { type Call, customId } from './feature.ts';
import { aside, bold, lines, plain } from './markdown.ts';
import { type Posted, postedById } from './posted.ts';
import { searchInView } from './solving.ts';

interface HintDraft {
  readonly id: string;
  readonly grid: Grid;
  readonly hint: Hint;
}

/** What the button offers after each step. */
export const NEXT_STEP: Record<Depth, string> = { 1: 'Why?', 2: 'Show the cells', 3: 'Next hint' };

/**
 * Gives the first step of a hint. With no progress given, it starts from the person's game, if any.
 */
export async function giveHint(call: Call, posted: Posted, progress?: Grid): Promise<void> {
  const { interaction, app } = call;
  const { id, puzzle } = posted;
  const table = progress
    ? undefined
    : await findGame(app.db, { ownerId: interaction.user.id, puzzleId: id }, app.now());
  const grid = progress ?? (table && !table.game.end ? boardOf(table.game).grid : gridFor(puzzle));
  const draft: HintDraft = { id, grid, hint: await searchInView(call, 'hint', { puzzle, grid }) };
  if ('line' in draft.hint) await noteHint(call, id);
  await tell(
    call,
    posted,
    draft,
    await saveDraft(app.db, interaction.user.id, draft, app.now()),
    1,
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
): Promise<void> {
  const [first, ...more] = hintSteps(puzzle, hint).slice(0, depth);
  await reply.show({
    text: lines(bold(first), ...more.map(plain), aside(`id ${id}`)),
    picture: {
      png: await app.jobs.chore('draw', hintScene(puzzle, grid, hint, depth)),
      description: `The puzzle so far. ${first}`,
    },
    rows:
      'line' in hint
        ? [row(button(NEXT_STEP[depth], customId('more', key, depth), ButtonStyle.Primary))]
        : [],
  });
}
