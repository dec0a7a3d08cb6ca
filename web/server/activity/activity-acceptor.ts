import { launchNews } from '../../../src/play/launch.ts';
import { RateLimiter } from '../../../src/util/rate-limiter.ts';
import type { ToLounge } from '../../protocol.ts';
import { ClientRegistry } from '../client-registry.ts';
import type { Connection } from '../connection.ts';
import { type ConnectionLimits, PLAYER_RATE, SIGN_IN_RATE } from '../limits.ts';
import { ActivityClient } from './activity-client.ts';
import type { ActivityServices } from './choices.ts';
import { Instances } from './instances.ts';
import { signInWithCode, signInWithTicket } from './sign-in.ts';

/** Accepts the connections of pages inside Discord, once Discord has confirmed whose they are. */
export class ActivityAcceptor {
  private readonly limiter = new RateLimiter(PLAYER_RATE);
  private readonly codeLimiter = new RateLimiter(SIGN_IN_RATE);
  private readonly clients: ClientRegistry<ActivityClient>;
  private readonly instances: Instances;
  private readonly stopListening: () => void;

  constructor(
    private readonly services: ActivityServices,
    limits: ConnectionLimits,
  ) {
    this.clients = new ClientRegistry(services.feed, limits, 'You have opened newer Activities.');
    this.instances = new Instances(services);
    this.stopListening = services.feed.listen(({ id }) => {
      if (!id.startsWith(launchNews(''))) return;
      for (const client of this.clients.filter(({ userId }) => id === launchNews(userId))) {
        client.followLaunch();
      }
    });
  }

  /** Resolves when the page has gone. */
  async accept(
    connection: Connection,
    first: Extract<ToLounge, { type: 'enter' | 'resume' }>,
    onIdentified: () => void,
  ): Promise<void> {
    const { services, limiter, instances, clients } = this;
    const { signal } = connection;
    if (first.type === 'enter' && !(await this.codeLimiter.take('codes', 1, signal))) return;
    const signIn = await (first.type === 'enter'
      ? signInWithCode(services, first, signal)
      : signInWithTicket(services, first.ticket, signal));
    if (!signIn.ok) return connection.close(signIn.error);
    onIdentified();

    const client = new ActivityClient(services, limiter, connection, instances, signIn.value);
    await clients.serve(client);
    const { userId, instanceId } = client.player;
    const others = clients.filter(
      ({ player }) => player.userId === userId && player.instanceId === instanceId,
    );
    if (others.length === 0) await client.leave();
  }

  close(): void {
    this.stopListening();
    this.instances.stopListening();
    this.clients.close();
  }
}
