import { BEAT_MS, type FromPage, type FromServer } from '../../protocol.ts';

const RETRY_MS = { least: 250, most: 5000 };
/** With an answer due, a connection that is silent for this long is taken to be dead. */
const ANSWER_MS = 6000;

export interface Listener {
  receive(message: FromServer): void;
  /** The connection is lost, and will be tried again. */
  lose(): void;
}

/** A connection to the server that keeps coming back, until it is told not to. */
export class Socket {
  private socket?: WebSocket;
  private failures = 0;
  private timer?: number;
  private isAnswerDue = false;
  private isOver = false;
  /** The greeting for the next connection. One that was never sent is still good. */
  private greeting?: Promise<FromPage>;
  private readonly stopper = new AbortController();

  /** If `greet` fails, its message ends the connection for good. */
  constructor(
    private readonly greet: () => Promise<FromPage>,
    private readonly listener: Listener,
  ) {
    this.connect();
    const hurry = (): void => {
      if (!this.socket && !document.hidden) this.connect();
    };
    const { signal } = this.stopper;
    addEventListener('online', hurry, { signal });
    addEventListener('offline', () => this.drop(), { signal });
    document.addEventListener('visibilitychange', hurry, { signal });
  }

  send(message: FromPage): void {
    this.socket?.send(JSON.stringify(message));
    if (message.type === 'act' && !this.isAnswerDue) this.waitFor(ANSWER_MS, true);
  }

  close(): void {
    this.isOver = true;
    this.stopper.abort();
    this.drop();
  }

  private connect(): void {
    if (this.isOver) return;
    this.greeting ??= this.greet();
    this.greeting.then(
      (hello) => this.open(hello),
      ({ message }: Error) => {
        this.isOver = true;
        this.listener.receive({ type: 'goodbye', reason: message, final: true });
      },
    );
  }

  private open(hello: FromPage): void {
    if (this.isOver || this.socket) return;
    const address = new URL('socket', location.href);
    const socket = new WebSocket(address.href.replace(/^http/, 'ws'));
    this.socket = socket;
    this.waitFor(2 * ANSWER_MS, true);
    socket.onopen = () => {
      this.greeting = undefined;
      this.send(hello);
    };
    socket.onclose = () => this.drop();
    socket.onmessage = ({ data }) => {
      const message: FromServer = JSON.parse(data);
      this.waitFor(BEAT_MS + ANSWER_MS, false);
      if (['update', 'peers', 'beat'].includes(message.type)) this.failures = 0;
      if (message.type === 'goodbye') this.isOver = message.final;
      this.listener.receive(message);
    };
  }

  private waitFor(ms: number, isAnswerDue: boolean): void {
    this.isAnswerDue = isAnswerDue;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.drop(), ms);
  }

  /** Chance spreads the retries, so that a restarted server is not met by everyone at once. */
  private drop(): void {
    const { socket } = this;
    if (!socket) return;
    this.socket = undefined;
    socket.onopen = socket.onclose = socket.onmessage = null;
    socket.close();
    clearTimeout(this.timer);
    if (this.isOver) return;
    const wait = Math.min(RETRY_MS.most, RETRY_MS.least * 2 ** this.failures++);
    this.timer = setTimeout(() => this.connect(), wait * (0.5 + Math.random() / 2));
    this.listener.lose();
  }
}
