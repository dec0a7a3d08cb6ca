import { launchNews } from '../../../src/play/launch.ts';
import type { ToLounge } from '../../protocol.ts';
import type { Connection } from '../connection.ts';
import { Throttle } from '../throttle.ts';
import type { ActivityServices } from './choices.ts';
import { Instances } from './instances.ts';
import { Stay } from './stay.ts';

/** Anyone can send a code, and each costs a request to Discord, so all share one person's rate. */
const SIGNING_IN = { key: 'oauth', strokes: 2 };

/** Lets in the pages inside Discord that Discord vouches for, as far as there is room. */
export class Lounge {
  private readonly stays = new Set<Stay>();
  private readonly throttle = new Throttle();
  private readonly instances: Instances;
  private readonly stopListening: () => void;
  private isClosed = false;

  constructor(
    private readonly services: ActivityServices,
    private readonly most: { readonly inAll: number; readonly perPerson: number },
  ) {
    this.instances = new Instances(services);
    this.stopListening = services.feed.listen(({ id }) => {
      for (const stay of this.stays)
        if (id === launchNews(stay.visitor.userId)) stay.followLaunch();
    });
  }

  /** Resolves when the page has gone. `onKnown` is called once it is known whose it is. */
  async host(
    connection: Connection,
    { code, instanceId }: Extract<ToLounge, { type: 'enter' }>,
    onKnown: () => void,
  ): Promise<void> {
    await this.throttle.pay(SIGNING_IN.key, SIGNING_IN.strokes);
    if (!connection.isOpen) return;
    const identified = await this.services.activity.identify(code, instanceId);
    if (!identified.ok) return connection.refuse(identified.error);
    if (this.isClosed || !connection.isOpen) return;
    const { visitor, accessToken } = identified.value;
    const own = (): Stay[] =>
      [...this.stays].filter(
        (stay) => stay.visitor.userId === visitor.userId && stay.connection.isOpen,
      );
    if (own().length >= this.most.perPerson)
      own()[0].connection.refuse('You have opened newer Activities.');
    else if (this.stays.size >= this.most.inAll)
      return connection.postpone('Too many people are playing right now.');

    onKnown();
    connection.send({ type: 'entered', accessToken, isInServer: visitor.guildId !== null });
    const stay = new Stay(this.services, this.instances, this.throttle, connection, visitor);
    this.stays.add(stay);
    await stay.run().finally(() => this.stays.delete(stay));
    if (own().every((other) => other.visitor.instanceId !== instanceId)) await stay.leave();
  }

  /** Sends everyone away, to come back to the next process. */
  close(): void {
    this.isClosed = true;
    this.stopListening();
    this.instances.stopListening();
    for (const { connection } of this.stays) connection.postpone('The bot is restarting.');
  }
}
