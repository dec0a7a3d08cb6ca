import type { WebSocket } from 'ws';
import { BEAT_MS, type FromPage, type FromServer } from '../protocol.ts';
import { parseMessage } from './messages.ts';

/** A page that has not read this much is too far behind to be worth catching up. */
const MOST_UNREAD_BYTES = 1024 * 1024;

/** A WebSocket that carries only our messages, and that ends when its page is gone. */
export class Connection {
  onMessage: (message: FromPage) => void = () => {};
  readonly closed: Promise<void>;
  private isAlive = true;

  constructor(private readonly socket: WebSocket) {
    const timer = setInterval(() => this.beat(), BEAT_MS);
    this.closed = new Promise((resolve) =>
      socket.once('close', () => resolve(clearInterval(timer))),
    );
    // The socket closes itself on a bad or oversized frame.
    socket.on('error', () => {});
    socket.on('pong', () => {
      this.isAlive = true;
    });
    socket.on('message', (data) => {
      if (!this.isOpen) return;
      const message = parseMessage(data.toString());
      if (message) this.onMessage(message);
      else this.misbehaved();
    });
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  send(message: FromServer): void {
    if (this.socket.bufferedAmount > MOST_UNREAD_BYTES) this.socket.terminate();
    else if (this.isOpen) this.socket.send(JSON.stringify(message));
  }

  /** Ends it for good. */
  refuse(reason: string): void {
    this.end(reason, true);
  }

  /** Ends it, and has the page come back with whatever it has not seen stored. */
  postpone(reason: string): void {
    this.end(reason, false);
  }

  misbehaved(): void {
    this.refuse('The page sent something that I do not understand. Please reload it.');
  }

  private end(reason: string, final: boolean): void {
    this.send({ type: 'goodbye', reason, final });
    this.socket.close();
  }

  private beat(): void {
    if (this.isAlive) {
      this.isAlive = false;
      this.socket.ping();
      this.send({ type: 'beat' });
    } else {
      this.socket.terminate();
    }
  }
}
