import { POST_PERMISSIONS } from '../../commands/daily/permissions.ts';
import { TokenRejectedError } from '../../src/discord/client.ts';
import { joinLines } from '../../src/discord/markdown.ts';
import { buildInviteLinks } from '../../src/discord/registration.ts';
import { releaseFreedMemory } from '../allocator.ts';
import { startBot } from '../bot.ts';
import { createLogger, redactSecrets } from '../log.ts';
import { loadSettings } from '../settings.ts';
import { EXIT_CODES, UsageError, unwrapOrThrow } from './exit.ts';
import { waitForStopSignal } from './signals.ts';

export const HOW_TO_GET_A_TOKEN = `To get one:
  1. Open https://discord.com/developers/applications and choose New Application.
  2. On its Bot page, choose Reset Token and copy the token.
  3. Put it in a file named .env in this folder, as DISCORD_TOKEN=your-token`;

export async function runBot(): Promise<number> {
  const settings = unwrapOrThrow(loadSettings());
  const token = settings.DISCORD_TOKEN;
  if (!token) throw new UsageError(`DISCORD_TOKEN is not set. ${HOW_TO_GET_A_TOKEN}`);

  const log = createLogger(settings);
  await releaseFreedMemory();
  const bot = await startBot(settings, token, log).catch((error: Error) => {
    throw new UsageError(
      error instanceof TokenRejectedError
        ? `Discord rejected DISCORD_TOKEN. ${HOW_TO_GET_A_TOKEN}`
        : `The bot could not start: ${redactSecrets(error.message || `${(error as NodeJS.ErrnoException).code}`, settings)}`,
    );
  });
  const stopped = waitForStopSignal();
  const { server, account } = buildInviteLinks(bot.application, POST_PERMISSIONS.values());
  console.log(
    joinLines(
      'The bot is ready.',
      server && `Add it to a server:  ${server}`,
      account && `Or to your account:  ${account}`,
    ),
  );

  const signal = await Promise.race([stopped, bot.disconnected]);
  if (signal) log.info({ signal }, 'Stopping');
  else log.error('Discord ended the connection for good. The token may have been reset');
  await bot.stop();
  return signal ? EXIT_CODES.success : EXIT_CODES.failure;
}
