import { until } from '../loopback/person.ts';
import { Client } from './web.ts';

/** Signs in as the page inside Discord does, with no browser. `claims` replace the truth. */
export async function enters({ discord: { activities }, url }, { user, channel }, claims = {}) {
  const instanceId = claims.instanceId ?? activities.enter(user, channel);
  const first = { type: 'enter', code: activities.authorize(user), instanceId, ...claims };
  return { instanceId, ...(await connects(url, first)) };
}

export const resumes = ({ url }, ticket) => connects(url, { type: 'resume', ticket });

async function connects(url, first) {
  const client = await Client.connect(url);
  const last = (type) => client.heard.findLast((message) => message.type === type);
  client.send(first);
  await until(() => last('game') || client.goodbye);
  return {
    client,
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
