import type { REST } from 'discord.js';
import { DiscordAPIError } from 'discord.js';
import { waitAtMost } from '../util/timeout.ts';
import type { Background } from './background.ts';
import { TokenRejected } from './client.ts';
import type { Application } from './registration.ts';
import { fetchApplication, register } from './registration.ts';
import { patiently } from './retry.ts';
import { named } from './router.ts';
import type { Routes } from './routes.ts';

/** After this, commands from an earlier run must do until Discord takes the new ones. */
const WAIT_MS = 10_000;
/** Discord that cannot be reached for this long is likelier a wrong address than an outage. */
const UNREACHABLE_MS = 60_000;

/**
 * Registers the commands. It comes before the login, of which Discord allows only so many a day.
 * It fails only if the bot would be of no use: with a bad token, or with no commands at all.
 */
export async function enrol<App>(
  rest: REST,
  routes: Routes<App>,
  background: Background,
): Promise<Application> {
  const signal = background.abandoned;
  const giveUpAt = performance.now() + UNREACHABLE_MS;
  const application = await patiently(() => fetchApplication(rest), {
    signal,
    lasts: () => performance.now() < giveUpAt,
  }).catch((error: unknown) => {
    throw error instanceof DiscordAPIError && error.status === 401 ? new TokenRejected() : error;
  });

  const registered = patiently(() => register(rest, routes, application), {
    signal,
    lasts: () => true,
  });
  const noted = background.run('Could not register the commands', registered);
  const hasOurs = application.commands.some(({ name }) => named(routes.slashCommands, name));
  await waitAtMost(WAIT_MS, hasOurs ? noted : registered);
  return application;
}
