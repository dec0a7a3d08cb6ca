import type { WebSocket } from 'ws';
import type { Link } from '../../src/play/links.ts';
import type { Result } from '../../src/puzzle/result.ts';
import { apologyFor } from '../../src/store/trouble.ts';
import type { FromPage } from '../protocol.ts';
import type { Lounge } from './activity/lounge.ts';
import { Connection } from './connection.ts';
import { Rooms } from './rooms.ts';
import type { WebServices } from './services.ts';
import { Throttle } from './throttle.ts';
import { Visit } from './visit.ts';

/** Connections in one process. */
export const MOST_OPEN = { inAll: 2000, perGame: 50, perPerson: 5, unknown: 500 } as const;

const HELLO_MS = 10_000;
/** What opening a board counts as toward a person's rate. */
const STROKES_IN_A_VISIT = 10;

/** Finds whom and what game a page's greeting stands for. */
export type Admit = (hello: Extract<FromPage, { type: 'hello' }>) => Promise<Result<Link>>;

/** Lets in the pages that have a good link, as far as there is room. */
export class Lobby {
  /** Those that have yet to say who they are, oldest first. */
  private readonly unknown = new Set<WebSocket>();
  private readonly visits = new Set<Visit>();
  private readonly stays = new Set<Promise<void>>();
  private readonly throttle = new Throttle();
  private readonly rooms: Rooms;
  private isClosed = false;

  constructor(
    private readonly services: WebServices,
    private readonly most: Record<keyof typeof MOST_OPEN, number> = MOST_OPEN,
    private readonly lounge?: Lounge,
  ) {
    this.rooms = new Rooms(services);
  }

  receive(socket: WebSocket, admit: Admit): void {
    // Silent connections make way for new ones, so they cannot keep players out.
    const [oldest] = this.unknown.add(socket);
    if (this.unknown.size > this.most.unknown && this.unknown.delete(oldest)) oldest.terminate();
    const patience = setTimeout(() => this.unknown.has(socket) && socket.terminate(), HELLO_MS);
    const connection = new Connection(socket);
    void connection.closed.then(() => {
      clearTimeout(patience);
      this.unknown.delete(socket);
    });

    connection.onMessage = (message) => {
      connection.onMessage = () => connection.misbehaved();
      const stay = this.greet(socket, connection, message, admit)
        .catch((err: unknown) => {
          this.services.log.warn({ err }, 'Could not open or close a board');
          connection.postpone(apologyFor(err));
        })
        .finally(() => this.stays.delete(stay));
      this.stays.add(stay);
    };
  }

  /** Sends everyone away, to come back to the next process, and waits for what they had begun. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const socket of this.unknown) socket.terminate();
    for (const { connection } of this.visits) connection.postpone('The bot is restarting.');
    this.lounge?.close();
    await Promise.all(this.stays);
    this.rooms.stopListening();
  }

  private async greet(
    socket: WebSocket,
    connection: Connection,
    message: FromPage,
    admit: Admit,
  ): Promise<void> {
    if (message.type === 'enter' && this.lounge) {
      return this.lounge.host(connection, message, () => this.unknown.delete(socket));
    }
    if (message.type !== 'hello') return connection.misbehaved();
    const link = await admit(message);
    return link.ok ? this.host(socket, connection, link.value) : connection.refuse(link.error);
  }

  private async host(socket: WebSocket, connection: Connection, link: Link): Promise<void> {
    const { gameId, player } = link;
    await this.throttle.pay(player.userId, STROKES_IN_A_VISIT);
    if (this.isClosed || !connection.isOpen) return;
    const own = [...this.visits].filter(
      (visit) => visit.userId === player.userId && visit.connection.isOpen,
    );
    if (own.length >= this.most.perPerson) {
      own[0].connection.refuse('You have opened newer boards. Reload to go on with this one.');
    } else if (this.visits.size >= this.most.inAll) {
      return connection.postpone('Too many people are playing right now.');
    } else if (this.rooms.sizeOf(gameId) >= this.most.perGame) {
      return connection.postpone('This board is full.');
    }

    const visit = new Visit(this.services, this.throttle, connection, link);
    this.unknown.delete(socket);
    this.visits.add(visit);
    // It comes back at once, and is told why it cannot stay.
    const expiry = setTimeout(
      () => connection.postpone('This link has expired.'),
      link.expiresAt - this.services.now(),
    );
    try {
      await this.rooms.enter(gameId, visit);
      await connection.closed;
      await visit.settled();
    } finally {
      clearTimeout(expiry);
      this.visits.delete(visit);
      await this.rooms.leave(gameId, visit);
    }
  }
}
