import {
  type APIGatewayBotInfo,
  ApplicationIntegrationType,
  DiscordAPIError,
  type REST,
  Routes,
} from 'discord.js';
import { POST_PERMISSIONS } from '../../commands/daily/permissions.ts';
import { ROUTES } from '../../commands/index.ts';
import type { DiscordApplication } from '../../src/discord/registration.ts';
import {
  buildCommandDefinitions,
  buildInviteLinks,
  fetchApplication,
} from '../../src/discord/registration.ts';
import { formatList, quote } from '../../src/util/text.ts';
import type { Settings } from '../settings.ts';
import { HOW_TO_GET_A_TOKEN } from '../terminal/bot.ts';
import type { DoctorResult } from './result.ts';
import {
  describeError,
  IN_DEVELOPER_PORTAL,
  okResult,
  problemResult,
  warningResult,
} from './result.ts';

/** If less than this fraction of the day's logins is left, something keeps restarting the bot. */
const MIN_LOGINS_LEFT_RATIO = 0.1;

/**
 * Checks the token and its Discord app, without using up a login. Returns the app, if Discord
 * accepts the token.
 */
export async function* checkApplication(
  rest: REST,
  { DISCORD_TOKEN: token }: Settings,
): AsyncGenerator<DoctorResult, DiscordApplication | undefined> {
  if (!token) {
    yield problemResult('DISCORD_TOKEN is not set.', HOW_TO_GET_A_TOKEN);
    return undefined;
  }
  try {
    const application = await fetchApplication(rest.setToken(token));
    yield okResult(`Discord accepts the token, for the app ${quote(application.details.name)}.`);
    yield* checkInstallation(application);
    yield checkPrivacyPolicy(application);
    yield await checkLoginsLeft(rest);
    return application;
  } catch (error) {
    yield error instanceof DiscordAPIError && error.status === 401
      ? problemResult('Discord rejected DISCORD_TOKEN.', HOW_TO_GET_A_TOKEN)
      : problemResult(
          `Discord did not answer as it should: ${describeError(error)}.`,
          'Check the network and DISCORD_API_URL, and see https://discordstatus.com.',
        );
    return undefined;
  }
}

function* checkInstallation(application: DiscordApplication): Generator<DoctorResult> {
  const { integrationTypes, commands, details } = application;
  const { server } = buildInviteLinks(application, POST_PERMISSIONS.values());
  if (!server) {
    yield warningResult(
      'It cannot join servers, so it can post no daily.',
      `${IN_DEVELOPER_PORTAL} tick Guild Install under Installation.`,
    );
  } else if (details.approximate_guild_count === 0) {
    yield warningResult('It is in no server yet.', `Invite it: ${server}`);
  } else {
    yield okResult('It can be added to servers.');
  }
  yield integrationTypes.includes(ApplicationIntegrationType.UserInstall)
    ? okResult('People can add it to their accounts.')
    : warningResult(
        'People cannot add it to their accounts.',
        `${IN_DEVELOPER_PORTAL} tick User Install under Installation. Then restart the bot.`,
      );
  if (details.interactions_endpoint_url) {
    yield problemResult(
      'The app has an Interactions Endpoint URL, so no command will reach this bot.',
      `${IN_DEVELOPER_PORTAL} clear it under General Information.`,
    );
  }
  const missing = buildCommandDefinitions(ROUTES, application)
    .map(({ name }) => name)
    .filter((name) => !commands.some((command) => command.name === name));
  yield missing.length === 0
    ? okResult('Its commands are registered.')
    : warningResult(
        `Not yet registered: ${formatList(missing)}.`,
        'The bot registers them when it starts.',
      );
}

function checkPrivacyPolicy({ details }: DiscordApplication): DoctorResult {
  return details.privacy_policy_url
    ? okResult(`Its privacy policy is at ${details.privacy_policy_url}`)
    : warningResult(
        'The app has no privacy policy, which Discord requires.',
        `Fill in and publish docs/privacy.md.\n${IN_DEVELOPER_PORTAL} set Privacy Policy URL under General Information.`,
      );
}

async function checkLoginsLeft(rest: REST): Promise<DoctorResult> {
  const gateway = (await rest.get(Routes.gatewayBot())) as APIGatewayBotInfo;
  const { remaining, total } = gateway.session_start_limit;
  const text = `${remaining} of today’s ${total} logins are left.`;
  return remaining >= MIN_LOGINS_LEFT_RATIO * total
    ? okResult(text)
    : problemResult(
        text,
        'Stop whatever keeps restarting the bot. At 0, Discord resets the token.',
      );
}
