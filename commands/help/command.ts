import type { Subcommand } from '../command.ts';

const HELP = `**Send a screenshot** or a photo of a nonogram with \`/nonogram solve file\`, and I will solve it. Or type the clues, like this:
\`\`\`
/nonogram solve rows: 1 1, 5, 5, 3, 1 columns: 2, 4, 4, 4, 2
\`\`\`
Put spaces between a line's numbers and commas between lines. Write 0 for an empty line, and \`3r 2b\` for colours.
Send \`/nonogram solve\` alone for a form. For a picture or clues in someone's message, choose Apps, then Solve nonogram.

**And more**
\`/nonogram play\` a puzzle, alone or \`together\`
\`/nonogram daily\` for today's picture, with \`stats\` and \`leaderboard\`
\`/nonogram check\` your answer, or get a \`hint\`, from a screenshot of your game
\`/nonogram create\` a puzzle from a picture
\`/nonogram forget\` to delete your data
\`/nonogram-admin daily set\` to post a puzzle every day`;

export const helpCommand: Subcommand = {
  definition: { name: 'help', description: 'What this bot does, with an example to paste' },
  run: ({ reply }) => reply.showEphemeral({ text: HELP }),
};
