import type { Subcommand } from '../src/discord/feature.ts';

const HELP = `**Solve a nonogram.** Paste this to try:
\`\`\`
/nonogram solve rows: 1 1, 5, 5, 3, 1 columns: 2, 4, 4, 4, 2
\`\`\`
Put spaces between a line's numbers and commas between lines. Write 0 for an empty line.
Send \`/nonogram solve\` alone to get a form, or attach a puzzle file as \`file\`.
Add \`private\` to keep the answer to yourself, or \`spoiler\` to blur it.`;

export const help: Subcommand = {
  definition: { name: 'help', description: 'What this bot does, with an example to paste' },
  run: ({ reply }) => reply.showPrivately({ text: HELP }),
};
