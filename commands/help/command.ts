import { codeBlock } from 'discord.js';
import { buildActionRow } from '../../src/discord/components.ts';
import { formatBold, joinLines } from '../../src/discord/markdown.ts';
import { t } from '../../src/i18n/translate.ts';
import { LESSONS } from '../../src/lessons/list.ts';
import { RULES_PICTURE_DESCRIPTION, RULES_TEXT } from '../../src/lessons/rules-text.ts';
import type { Method } from '../../src/solver/method.ts';
import type { Subcommand } from '../command.ts';
import { buildLessonButton } from '../learn/buttons.ts';

const SOLVE_EXAMPLE = '/nonogram solve rows: 1 1, 5, 5, 3, 1 columns: 2, 4, 4, 4, 2';

const describePlaying = (): string =>
  joinLines(
    // Translators: A heading in the help, above the commands for playing.
    formatBold(t('Play', undefined, 'heading')),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t('`/nonogram learn` the rules in a minute, and then the techniques'),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t('`/nonogram play` a puzzle, alone or `together`'),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t("`/nonogram daily` for today's picture, with `stats` and `leaderboard`"),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t('`/nonogram collection` for your albums of solved pictures'),
  );

const describeSolving = (method: Method): string =>
  joinLines(
    // Translators: Words in backticks stay in English, and ** marks bold text. An example follows.
    t(
      '**Send a screenshot** or a photo of a nonogram with `/nonogram solve file`, and I will solve it. Or type the clues, like this:',
    ),
    codeBlock(SOLVE_EXAMPLE),
    // Translators: Keep `3r 2b` as it is. It means 3 red cells and 2 blue ones.
    t(
      "Put spaces between a line's numbers and commas between lines. Write 0 for an empty line, and `3r 2b` for colours.",
    ),
    // Translators: “Apps” is in Discord's menu for a message, so use Discord's word. “Solve nonogram”
    // and the words in backticks stay in English.
    t(
      "Send `/nonogram solve` alone for a form. For a picture or clues in someone's message, choose Apps, then Solve nonogram.",
    ),
    method === 'milp-first'
      ? // Translators: HiGHS is a solver's name, and “Show the model” is a button.
        t(
          'I solve a puzzle as an integer program with HiGHS, unless that is slow. “Show the model” explains how.',
        )
      : // Translators: `method` is an option, and stays in English. “Show the model” is a button.
        t(
          '`method` chooses between logic and an integer program on HiGHS, which “Show the model” explains.',
        ),
  );

const describeOtherCommands = (): string =>
  joinLines(
    // Translators: A heading in the help, above the remaining commands.
    formatBold(t('And more')),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t('`/nonogram check` your answer, or get a `hint`, from a screenshot of your game'),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t('`/nonogram create` a puzzle of your own, and see your `offers` for the daily'),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t('`/nonogram print` a puzzle, an album or a week of dailies as a PDF'),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t('`/nonogram forget` to delete your data'),
    // Translators: A line of the help. Words in backticks are typed, so they stay in English.
    t("`/nonogram-admin daily set` to post a puzzle every day, and `offers` for your members' own"),
  );

const formatHelp = (method: Method): string =>
  [
    // Translators: A heading in the help. The rules follow it on the same line.
    `${formatBold(t('The rules.'))} ${t(RULES_TEXT)}`,
    describePlaying(),
    describeSolving(method),
    describeOtherCommands(),
  ].join('\n\n');

export const helpCommand: Subcommand = {
  definition: () => ({ name: 'help', description: t('The rules, and what this bot does') }),

  /** The text is sent first, so that it arrives even if no thread is free to draw. */
  async run({ reply, app }) {
    const message = {
      text: formatHelp(app.defaultMethod),
      rows: [buildActionRow(buildLessonButton(LESSONS[0].id, t('Learn to play')))],
    };
    await reply.showEphemeral(message);
    const png = await app.jobs.run('drawRules', {}).catch((err: unknown) => {
      app.log.warn({ err }, 'The help was sent without its picture');
    });
    if (!png) return;
    await reply.editIfPossible({
      ...message,
      picture: { png, description: t(RULES_PICTURE_DESCRIPTION) },
    });
  },
};
