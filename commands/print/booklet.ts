import { withholdOpenDaily } from '../../src/daily/printing.ts';
import type { RecentDaily } from '../../src/daily/recent.ts';
import { unrankDailies } from '../../src/daily/scoring.ts';
import { escapeMarkdown, formatBold, joinLines } from '../../src/discord/markdown.ts';
import { listOf, type Message, msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import { runAbortable } from '../../src/jobs/abort.ts';
import { hasJobFault, type JobHooks } from '../../src/jobs/runner.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import type { PrintedBooklet, PrintedPuzzle } from '../../src/render/print/booklet.ts';
import { checkPdfSize, checkPrintLimits, estimatePdfBytes } from '../../src/render/print/limits.ts';
import type { PaperName } from '../../src/render/print/paper.ts';
import {
  CHECK_TIMEOUT_SECONDS,
  listPrintNotes,
  toPrintedPuzzle,
} from '../../src/render/print/verdict.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import type { Result } from '../../src/util/result.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { type ReadingSummary, withReadingSummary } from '../input/reading-summary.ts';
import { runWithProgress } from '../progress/progress.ts';
import type { PrintSelection } from './selection.ts';

/** Solves the chosen puzzles, and replies with their PDF. */

export interface PrintSettings {
  readonly isPrivate: true;
  readonly solutions: boolean;
  readonly paper: PaperName;
}

/** The time for all of one PDF's solutions together. */
const SOLUTIONS_TIMEOUT_SECONDS = 60;

export async function sendBooklet(
  context: CommandContext,
  { name, candidates, note }: PrintSelection,
  settings: PrintSettings,
  reading?: ReadingSummary,
): Promise<void> {
  const { interaction, reply, app } = context;
  await reply.defer(true);
  const blanks = candidates.map(({ puzzle }) => puzzle);
  const failure =
    checkPrintLimits(blanks) ??
    checkPdfSize(estimatePdfBytes(blanks), interaction.attachmentSizeLimit);
  if (failure) return reply.refuse(failure.error);

  const made = await runWithProgress<MadeBooklet, Message>(
    context,
    (hooks) => makeBooklet(context, candidates, settings, hooks),
    // Translators: A print is waiting for its turn.
    (_, step) => step ?? msg('Getting the puzzles ready to print.'),
  );
  if (!made) return reply.show({ text: t('Cancelled.') });
  const { booklet, puzzles, withheld, revealed } = made;
  if (!booklet.ok) return reply.refuse(booklet.error);
  await unrankDailies(app, getPlayer(context), revealed);
  const { pdf, summary, notes } = booklet.value;
  const lines = [
    ...(withheld.length > 0 ? [describeWithheld(withheld, candidates.length)] : []),
    ...(note ? [note] : []),
    ...notes,
    ...listPrintNotes(candidates, puzzles),
  ];
  const message = {
    text: joinLines(formatBold(t(summary)), ...lines.map((line) => escapeMarkdown(t(line)))),
    documents: [{ name: `${name}.pdf`, bytes: pdf }],
  };
  await reply.show(withReadingSummary(message, reading));
}

interface MadeBooklet {
  readonly booklet: Result<PrintedBooklet>;
  readonly puzzles: readonly PrintedPuzzle[];
  /** The labels of the open dailies, whose solutions were left out. */
  readonly withheld: readonly Message[];
  readonly revealed: readonly RecentDaily[];
}

/** Solves each puzzle and then draws the PDF. Its progress is a sentence about the current step. */
async function makeBooklet(
  context: CommandContext,
  candidates: PrintSelection['candidates'],
  { solutions, paper }: PrintSettings,
  { onProgress, ...hooks }: JobHooks<Message>,
): Promise<MadeBooklet> {
  const { interaction, app } = context;
  const timeout = AbortSignal.timeout(
    1000 * (solutions ? SOLUTIONS_TIMEOUT_SECONDS : CHECK_TIMEOUT_SECONDS),
  );
  const puzzles: PrintedPuzzle[] = [];
  const withheld: Message[] = [];
  const revealed: RecentDaily[] = [];
  for (const [i, candidate] of candidates.entries()) {
    onProgress?.(
      msg('Solving puzzle {number} of {count}.', { number: i + 1, count: candidates.length }),
    );
    const outcome = candidate.solution
      ? undefined
      : await solveUntil(context, candidate.puzzle, timeout, hooks);
    const screened = await withholdOpenDaily(
      app,
      getPlayer(context),
      toPrintedPuzzle(candidate, outcome, solutions),
    );
    puzzles.push(screened.printed);
    revealed.push(...screened.revealed);
    if (screened.isWithheld) withheld.push(candidate.label);
  }

  const booklet = await app.jobs.run(
    'print',
    { puzzles, paper, maxBytes: interaction.attachmentSizeLimit },
    {
      ...hooks,
      onProgress: ({ page, pages }) =>
        onProgress?.(msg('Drawing page {page} of {pages}.', { page, pages })),
    },
  );
  return { booklet, puzzles, withheld, revealed };
}

function describeWithheld(labels: readonly Message[], puzzleCount: number): Message {
  if (puzzleCount === 1) {
    return msg(
      'This puzzle may still be open as a daily, so I left out anything that would give the solution away.',
    );
  }
  // Translators: {labels} is one heading or several, such as “Puzzle 1 and Puzzle 3”.
  return msg(
    '{labels} may still be open as a daily, so I left out anything that would give the solution away.',
    { labels: listOf(labels) },
  );
}

/** Solves a puzzle. If `timeout` aborts first, returns what was known by then, if anything. */
async function solveUntil(
  context: CommandContext,
  puzzle: Puzzle,
  timeout: AbortSignal,
  hooks: JobHooks<never>,
): Promise<SolveOutcome | undefined> {
  let latest: SolveOutcome | undefined;
  const onProgress = (outcome: SolveOutcome): void => {
    latest = outcome;
  };
  const request = { puzzle, method: 'auto', first: false } as const;
  try {
    return await runAbortable([timeout, hooks.signal], ({ signal }) =>
      context.app.jobs.solve(request, getPlayer(context), { ...hooks, signal, onProgress }),
    );
  } catch (error) {
    if (hooks.signal?.aborted || !hasJobFault(error, 'cancelled')) throw error;
    return latest;
  }
}
