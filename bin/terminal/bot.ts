import { POST_PERMISSIONS } from '../../commands/daily/permissions.ts';
import { TokenRejected } from '../../src/discord/client.ts';
import { lines } from '../../src/discord/markdown.ts';
import { inviteLinks } from '../../src/discord/registration.ts';
import { startBot } from '../bot.ts';
import { createLog, withoutSecrets } from '../log.ts';
import { loadSettings } from '../settings.ts';
import { accepted, EXIT, Refusal } from './exit.ts';
import { stopSignal } from './signals.ts';

export const HOW_TO_GET_A_TOKEN = `To get one:
  1. Open https://discord.com/developers/applications and choose New Application.
  2. On its Bot page, choose Reset Token and copy the token.
  3. Put it in a file named .env in this folder, as DISCORD_TOKEN=your-token`;

export async function runBot(): Promise<number> {
  const settings = accepted(loadSettings());
  const token = settings.DISCORD_TOKEN;
  if (!token) throw new Refusal(`DISCORD_TOKEN is not set. ${HOW_TO_GET_A_TOKEN}`);

  const log = createLog(settings);
  const bot = await startBot(settings, token, log).catch((error: Error) => {
    throw new Refusal(
      error instanceof TokenRejected
        ? `Discord rejected DISCORD_TOKEN. ${HOW_TO_GET_A_TOKEN}`
        : `The bot could not start: ${withoutSecrets(error.message || `${(error as NodeJS.ErrnoException).code}`, settings)}`,
    );
  });
  const stopped = stopSignal();
  const { server, account } = inviteLinks(bot.application, POST_PERMISSIONS.values());
  console.log(
    lines(
      'The bot is ready.',
      server && `Add it to a server:  ${server}`,
      account && `Or to your account:  ${account}`,
    ),
  );

  const signal = await Promise.race([stopped, bot.cutOff]);
  if (signal) log.info({ signal }, 'Stopping');
  else log.error('Discord ended the connection for good. The token may have been reset');
  await bot.stop();
  return signal ? EXIT.done : EXIT.no;
}
