import { withholdOpenDaily } from '../../src/daily/printing.ts';
import type { RecentDaily } from '../../src/daily/recent.ts';
import { unrankDailies } from '../../src/daily/scoring.ts';
import { escapeMarkdown, formatBold, joinLines } from '../../src/discord/markdown.ts';
import { listOf, type Message, msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import { hasJobFault } from '../../src/jobs/runner.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import type { PrintedPuzzle } from '../../src/render/print/booklet.ts';
import { checkPrintLimits } from '../../src/render/print/limits.ts';
import type { PaperName } from '../../src/render/print/paper.ts';
import {
  CHECK_TIMEOUT_SECONDS,
  listPrintNotes,
  toPrintedPuzzle,
} from '../../src/render/print/verdict.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { type ReadingSummary, withReadingSummary } from '../input/reading-summary.ts';
import { runWithQueueStatus } from '../progress/progress.ts';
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
  { solutions, paper }: PrintSettings,
  reading?: ReadingSummary,
): Promise<void> {
  const { interaction, reply, app } = context;
  const player = getPlayer(context);
  await reply.defer(true);
  const failure = checkPrintLimits(candidates.map(({ puzzle }) => puzzle));
  if (failure) return reply.refuse(failure.error);

  const signal = AbortSignal.timeout(
    1000 * (solutions ? SOLUTIONS_TIMEOUT_SECONDS : CHECK_TIMEOUT_SECONDS),
  );
  const puzzles: PrintedPuzzle[] = [];
  const withheld: Message[] = [];
  const revealed: RecentDaily[] = [];
  for (const candidate of candidates) {
    const outcome = candidate.solution
      ? undefined
      : await solveUntil(context, candidate.puzzle, signal);
    const screened = await withholdOpenDaily(
      app,
      player,
      toPrintedPuzzle(candidate, outcome, solutions),
    );
    puzzles.push(screened.printed);
    revealed.push(...screened.revealed);
    if (screened.isWithheld) withheld.push(candidate.label);
  }

  const maxBytes = interaction.attachmentSizeLimit;
  const booklet = await app.jobs.run('print', { puzzles, paper, maxBytes });
  if (!booklet.ok) return reply.refuse(booklet.error);
  await unrankDailies(app, player, revealed);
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

/** Solves a puzzle. If `signal` aborts first, returns what was known by then, if anything. */
async function solveUntil(
  context: CommandContext,
  puzzle: Puzzle,
  signal: AbortSignal,
): Promise<SolveOutcome | undefined> {
  let latest: SolveOutcome | undefined;
  const onProgress = (outcome: SolveOutcome): void => {
    latest = outcome;
  };
  try {
    return await runWithQueueStatus(context, (asker, hooks) =>
      context.app.jobs.solve({ puzzle, method: 'auto', first: false }, asker, {
        ...hooks,
        signal,
        onProgress,
      }),
    );
  } catch (error) {
    if (!hasJobFault(error, 'cancelled')) throw error;
    return latest;
  }
}
