import { ApplicationCommandType, ApplicationFlags, type REST } from 'discord.js';
import type { Logger } from 'pino';
import type { Application } from '../../src/discord/registration.ts';
import type { Settings } from '../settings.ts';
import { activityFor } from '../web.ts';
import { type DoctorResult, fine, note, PORTAL, problem, reasonOf } from './finding.ts';

/** Checks the Activity's settings that Discord's API exposes, and lists those to check by hand. */
export async function* examineActivity(
  rest: REST,
  settings: Settings,
  { details, commands }: Application,
  log: Logger,
): AsyncGenerator<DoctorResult> {
  const { NONOGRAM_WEB_URL: url, DISCORD_CLIENT_SECRET: secret } = settings;
  const activity = activityFor(settings, rest, log);
  if (!url || !activity) {
    if (secret) {
      yield problem(
        'DISCORD_CLIENT_SECRET is set, but the Activity has no page.',
        'Set NONOGRAM_WEB_URL too.',
      );
    } else if (url) {
      yield note(
        'The board opens in a browser, and not inside Discord.',
        'For that, set DISCORD_CLIENT_SECRET, as docs/hosting.md shows.',
      );
    }
    return;
  }

  yield await activity.isSecretRight().then(
    (isRight) =>
      isRight
        ? fine('Discord accepts the client secret.')
        : problem(
            'Discord rejected DISCORD_CLIENT_SECRET.',
            `${PORTAL} press Reset Secret under OAuth2, and copy it.`,
          ),
    (error: unknown) => problem(`The client secret could not be tried: ${reasonOf(error)}.`),
  );
  const hasEntryPoint = commands.some(
    ({ type }) => type === ApplicationCommandType.PrimaryEntryPoint,
  );
  if (!(details.flags & ApplicationFlags.Embedded)) {
    yield problem(
      'Activities are off for the app, so Play gives only the link.',
      `${PORTAL} tick Enable Activities under Activities, Settings.`,
    );
  } else if (hasEntryPoint) {
    yield fine('Activities are on, and the App Launcher can open this one.');
  } else {
    yield note(
      'The app has no Entry Point command, so the App Launcher cannot open the Activity.',
      'Discord makes one when Activities are turned on.',
    );
  }
  if (details.redirect_uris?.length === 0) {
    yield problem(
      'The app has no redirect, without which Discord signs nobody in.',
      `${PORTAL} add https://127.0.0.1 under OAuth2, Redirects.`,
    );
  }
  const { protocol, host, pathname } = new URL(url);
  if (protocol !== 'https:') {
    yield note(
      'Discord’s proxy reaches only a public HTTPS address, and NONOGRAM_WEB_URL is not one.',
    );
  }
  yield note(
    'Discord does not tell the rest of the Activity’s settings, so please look.',
    [
      `Under Activities, URL Mappings: / must go to ${host}${pathname === '/' ? '' : `${pathname}/`}`,
      'Under Activities, Settings: tick iOS and Android.',
      'Until the app is verified, only its team and testers can open it. Others use the link.',
    ].join('\n'),
  );
}
