import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import { connect } from '../jobs/redis/wire.ts';
import type { GameEvent, GameFeed } from './feed.ts';

const CHANNEL = 'nonogram:games';

/**
 * Joins the feeds of all the processes that share a Redis, and gives the way to leave. Only ids
 * travel: the store has the rest, so news that an outage loses is merely found out later.
 */
export function relay(feed: GameFeed, url: string, log: Logger): () => void {
  const self = randomUUID();
  const publisher = connect(url, log, { enableOfflineQueue: false });
  const subscriber = connect(url, log, { autoResubscribe: false });
  const publish = ({ id }: GameEvent): void =>
    void publisher.publish(CHANNEL, `${self} ${id}`).catch(() => {});

  feed.on('here', publish);
  subscriber.on('ready', () => subscriber.subscribe(CHANNEL).catch(() => {}));
  subscriber.on('message', (_, text) => {
    const [sender, id] = text.split(' ');
    if (sender !== self) feed.emit('elsewhere', { id });
  });
  return () => {
    feed.off('here', publish);
    publisher.disconnect();
    subscriber.disconnect();
  };
}
