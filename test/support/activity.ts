import { until } from '../loopback/person.ts';
import { Client, webSettings } from './web.ts';
import { loopback, world } from './world.ts';

/** The bot with its Activity on, and unless that is said, on in the portal too. */
export async function activityWorld(environment = {}, isEnabled = true) {
  const discord = await loopback();
  if (isEnabled) discord.application.enableActivities();
  const settings = {
    ...(await webSettings()),
    DISCORD_CLIENT_SECRET: discord.activities.secret,
    ...environment,
  };
  return { ...(await world(settings, undefined, discord)), url: `${settings.NONOGRAM_WEB_URL}/` };
}

/** Speaks to the lounge as the page inside Discord does, with no browser. `claims` replace the truth. */
export async function enters({ discord: { activities }, url }, { user, channel }, claims = {}) {
  const client = await Client.connect(url);
  const last = (type) => client.heard.findLast((message) => message.type === type);
  const instanceId = claims.instanceId ?? activities.enter(user, channel);
  client.send({ type: 'enter', code: activities.authorize(user), instanceId, ...claims });
  await until(() => last('game') || client.goodbye);
  return {
    client,
    instanceId,
    last,
    peers: () => last('peers')?.peers,
    board: () => Client.open(last('game').link),
    async chooses(choice) {
      const before = last('chosen');
      client.send({ type: 'choose', choice });
      await until(() => last('chosen') !== before || client.goodbye);
      return last('chosen');
    },
  };
}
