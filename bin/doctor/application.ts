import {
  type APIGatewayBotInfo,
  ApplicationIntegrationType,
  DiscordAPIError,
  type REST,
  Routes,
} from 'discord.js';
import { POST_PERMISSIONS } from '../../commands/daily/permissions.ts';
import { ROUTES } from '../../commands/index.ts';
import type { Application } from '../../src/discord/registration.ts';
import { definitionsFor, fetchApplication, inviteLinks } from '../../src/discord/registration.ts';
import { formatList, quote } from '../../src/util/text.ts';
import type { Settings } from '../settings.ts';
import { HOW_TO_GET_A_TOKEN } from '../terminal/bot.ts';
import type { DoctorResult } from './finding.ts';
import { fine, note, PORTAL, problem, reasonOf } from './finding.ts';

/** If less than this fraction of the day's logins is left, something keeps restarting the bot. */
const MIN_LOGINS_LEFT_RATIO = 0.1;

/**
 * Checks the token and its Discord app, without using up a login. Returns the app, if Discord
 * accepts the token.
 */
export async function* examineApplication(
  rest: REST,
  { DISCORD_TOKEN: token }: Settings,
): AsyncGenerator<DoctorResult, Application | undefined> {
  if (!token) {
    yield problem('DISCORD_TOKEN is not set.', HOW_TO_GET_A_TOKEN);
    return undefined;
  }
  try {
    const application = await fetchApplication(rest.setToken(token));
    yield fine(`Discord accepts the token, for the app ${quote(application.details.name)}.`);
    yield* checkInstallation(application);
    yield checkPrivacyPolicy(application);
    yield await checkLoginsLeft(rest);
    return application;
  } catch (error) {
    yield error instanceof DiscordAPIError && error.status === 401
      ? problem('Discord rejected DISCORD_TOKEN.', HOW_TO_GET_A_TOKEN)
      : problem(
          `Discord did not answer as it should: ${reasonOf(error)}.`,
          'Check the network and DISCORD_API_URL, and see https://discordstatus.com.',
        );
    return undefined;
  }
}

function* checkInstallation(application: Application): Generator<DoctorResult> {
  const { installs, commands, details } = application;
  const { server } = inviteLinks(application, POST_PERMISSIONS.values());
  if (!server) {
    yield note(
      'It cannot join servers, so it can post no daily.',
      `${PORTAL} tick Guild Install under Installation.`,
    );
  } else if (details.approximate_guild_count === 0) {
    yield note('It is in no server yet.', `Invite it: ${server}`);
  } else {
    yield fine('It can be added to servers.');
  }
  yield installs.includes(ApplicationIntegrationType.UserInstall)
    ? fine('People can add it to their accounts.')
    : note(
        'People cannot add it to their accounts.',
        `${PORTAL} tick User Install under Installation. Then restart the bot.`,
      );
  if (details.interactions_endpoint_url) {
    yield problem(
      'The app has an Interactions Endpoint URL, so no command will reach this bot.',
      `${PORTAL} clear it under General Information.`,
    );
  }
  const missing = definitionsFor(ROUTES, application)
    .map(({ name }) => name)
    .filter((name) => !commands.some((command) => command.name === name));
  yield missing.length === 0
    ? fine('Its commands are registered.')
    : note(`Not yet registered: ${formatList(missing)}.`, 'The bot registers them when it starts.');
}

function checkPrivacyPolicy({ details }: Application): DoctorResult {
  return details.privacy_policy_url
    ? fine(`Its privacy policy is at ${details.privacy_policy_url}`)
    : note(
        'The app has no privacy policy, which Discord requires.',
        `Fill in and publish docs/privacy.md.\n${PORTAL} set Privacy Policy URL under General Information.`,
      );
}

async function checkLoginsLeft(rest: REST): Promise<DoctorResult> {
  const gateway = (await rest.get(Routes.gatewayBot())) as APIGatewayBotInfo;
  const { remaining, total } = gateway.session_start_limit;
  const text = `${remaining} of today’s ${total} logins are left.`;
  return remaining >= MIN_LOGINS_LEFT_RATIO * total
    ? fine(text)
    : problem(text, 'Stop whatever keeps restarting the bot. At 0, Discord resets the token.');
}
