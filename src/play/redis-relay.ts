import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import { connectToRedis } from '../jobs/redis/protocol.ts';
import type { GameEvent, GameFeed } from './feed.ts';

const CHANNEL = 'nonogram:games';

/**
 * Connects the feeds of all the processes that share a Redis, and returns a function that
 * disconnects. Only ids are sent. The store has the state, so if an outage loses an event, the
 * change is merely noticed later.
 */
export function startRedisRelay(feed: GameFeed, url: string, log: Logger): () => void {
  const processId = randomUUID();
  const publisher = connectToRedis(url, log, { enableOfflineQueue: false });
  const subscriber = connectToRedis(url, log, { autoResubscribe: false });
  const publish = ({ id }: GameEvent): void =>
    void publisher.publish(CHANNEL, `${processId} ${id}`).catch(() => {});

  feed.on('local', publish);
  subscriber.on('ready', () => subscriber.subscribe(CHANNEL).catch(() => {}));
  subscriber.on('message', (_, text) => {
    const [sender, id] = text.split(' ');
    if (sender !== processId) feed.emit('remote', { id });
  });
  return () => {
    feed.off('local', publish);
    publisher.disconnect();
    subscriber.disconnect();
  };
}
