import { EVERYWHERE } from '../src/discord/registration.ts';
import { named } from '../src/discord/router.ts';
import type { Routes, SlashCommand } from '../src/discord/routes.ts';
import type { App } from './app.ts';
import { check } from './check/command.ts';
import { asOption } from './command.ts';
import { create } from './create/command.ts';
import { admin } from './daily/admin/command.ts';
import { daily } from './daily/command.ts';
import { leaderboard } from './daily/leaderboard.ts';
import { stats } from './daily/stats.ts';
import { forget } from './forget/command.ts';
import { help } from './help/command.ts';
import { hint } from './hint/command.ts';
import { reopenForm } from './input/reopen-form.ts';
import { play } from './play/command.ts';
import { solve } from './solve/command.ts';
import { solveMessage } from './solve/context-menu.ts';

/** Collects every command, component and form that the bot handles. */

const SUBCOMMANDS = [solve, check, hint, play, daily, stats, leaderboard, create, forget, help];

const nonogramCommand: SlashCommand<App> = {
  definition: {
    name: 'nonogram',
    description: 'Solve and play nonograms',
    ...EVERYWHERE,
    options: SUBCOMMANDS.map(asOption),
  },
  run: (context) => named(SUBCOMMANDS, context.interaction.options.getSubcommand())?.run(context),
};

export const ROUTES: Routes<App> = {
  slashCommands: [nonogramCommand, admin],
  contextMenus: [solveMessage],
  components: Object.assign(
    { reopen: reopenForm },
    ...SUBCOMMANDS.map(({ components }) => components),
  ),
  forms: Object.assign({}, ...SUBCOMMANDS.map(({ forms }) => forms)),
};
