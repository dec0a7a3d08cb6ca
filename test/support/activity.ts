import { webSettings } from './web.ts';
import { loopback, world } from './world.ts';

/** The bot with its Activity on. */
export async function activityWorld(environment = {}) {
  const discord = await loopback();
  discord.application.enableActivities();
  const settings = {
    ...(await webSettings()),
    DISCORD_CLIENT_SECRET: discord.activities.secret,
    ...environment,
  };
  return { ...(await world(settings, undefined, discord)), url: `${settings.NONOGRAM_WEB_URL}/` };
}
