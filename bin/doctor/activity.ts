import { ApplicationCommandType, ApplicationFlags, type REST } from 'discord.js';
import type { Logger } from 'pino';
import type { DiscordApplication } from '../../src/discord/registration.ts';
import type { Settings } from '../settings.ts';
import { createActivityApi } from '../web.ts';
import {
  type DoctorResult,
  describeError,
  IN_DEVELOPER_PORTAL,
  okResult,
  problemResult,
  warningResult,
} from './result.ts';

/** Checks the Activity's settings that Discord's API exposes, and lists those to check by hand. */
export async function* checkActivity(
  rest: REST,
  settings: Settings,
  { details, commands }: DiscordApplication,
  log: Logger,
): AsyncGenerator<DoctorResult> {
  const { NONOGRAM_WEB_URL: url, DISCORD_CLIENT_SECRET: secret } = settings;
  const activity = createActivityApi(settings, rest, log);
  if (!url || !activity) {
    if (secret) {
      yield problemResult(
        'DISCORD_CLIENT_SECRET is set, but the Activity has no page.',
        'Set NONOGRAM_WEB_URL too.',
      );
    } else if (url) {
      yield warningResult(
        'The board opens in a browser, and not inside Discord.',
        'For that, set DISCORD_CLIENT_SECRET, as docs/hosting.md shows.',
      );
    }
    return;
  }

  yield await activity.isClientSecretValid().then(
    (isRight) =>
      isRight
        ? okResult('Discord accepts the client secret.')
        : problemResult(
            'Discord rejected DISCORD_CLIENT_SECRET.',
            `${IN_DEVELOPER_PORTAL} press Reset Secret under OAuth2, and copy it.`,
          ),
    (error: unknown) =>
      problemResult(`The client secret could not be tried: ${describeError(error)}.`),
  );
  const hasEntryPoint = commands.some(
    ({ type }) => type === ApplicationCommandType.PrimaryEntryPoint,
  );
  if (!(details.flags & ApplicationFlags.Embedded)) {
    yield problemResult(
      'Activities are off for the app, so Play gives only the link.',
      `${IN_DEVELOPER_PORTAL} tick Enable Activities under Activities, Settings.`,
    );
  } else if (hasEntryPoint) {
    yield okResult('Activities are on, and the App Launcher can open this one.');
  } else {
    yield warningResult(
      'The app has no Entry Point command, so the App Launcher cannot open the Activity.',
      'Discord makes one when Activities are turned on.',
    );
  }
  if (details.redirect_uris?.length === 0) {
    yield problemResult(
      'The app has no redirect, without which Discord signs nobody in.',
      `${IN_DEVELOPER_PORTAL} add https://127.0.0.1 under OAuth2, Redirects.`,
    );
  }
  const { protocol, host, pathname } = new URL(url);
  if (protocol !== 'https:') {
    yield warningResult(
      'Discord’s proxy reaches only a public HTTPS address, and NONOGRAM_WEB_URL is not one.',
    );
  }
  yield warningResult(
    'Discord does not tell the rest of the Activity’s settings, so please look.',
    [
      `Under Activities, URL Mappings: / must go to ${host}${pathname === '/' ? '' : `${pathname}/`}`,
      'Under Activities, Settings: tick iOS and Android.',
      'Until the app is verified, only its team and testers can open it. Others use the link.',
    ].join('\n'),
  );
}
