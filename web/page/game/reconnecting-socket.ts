import { type ClientMessage, HEARTBEAT_MS, type ServerMessage } from '../../protocol.ts';

const RETRY_DELAY_MS = { min: 250, max: 5000 };
/** When a reply is due, a connection that stays silent for this long is treated as dead. */
const REPLY_TIMEOUT_MS = 6000;

export interface SocketListener {
  onMessage(message: ServerMessage): void;
  /** The connection was lost. The socket will try to reconnect. */
  onDisconnect(): void;
}

/** A WebSocket that reconnects with exponential backoff, until either end closes it for good. */
export class ReconnectingSocket {
  private socket?: WebSocket;
  private failures = 0;
  private timer?: number;
  private isReplyDue = false;
  private isClosed = false;
  /** The next connection's first message. It is kept for another attempt if it was never sent. */
  private greeting?: Promise<ClientMessage>;
  private readonly abortController = new AbortController();

  /**
   * If `createGreeting` rejects, the socket closes for good, with the error's message as the
   * reason.
   */
  constructor(
    private readonly createGreeting: () => Promise<ClientMessage>,
    private readonly listener: SocketListener,
  ) {
    this.connect();
    const reconnectNow = (): void => {
      if (!this.socket && !document.hidden) this.connect();
    };
    const { signal } = this.abortController;
    addEventListener('online', reconnectNow, { signal });
    addEventListener('offline', () => this.disconnect(), { signal });
    document.addEventListener('visibilitychange', reconnectNow, { signal });
  }

  send(message: ClientMessage): void {
    this.socket?.send(JSON.stringify(message));
    if (message.type === 'act' && !this.isReplyDue) this.resetTimeout(REPLY_TIMEOUT_MS, true);
  }

  close(): void {
    this.isClosed = true;
    this.abortController.abort();
    this.disconnect();
  }

  private connect(): void {
    if (this.isClosed) return;
    this.greeting ??= this.createGreeting();
    this.greeting.then(
      (greeting) => this.open(greeting),
      ({ message }: Error) => {
        this.isClosed = true;
        this.listener.onMessage({ type: 'goodbye', reason: message, final: true });
      },
    );
  }

  private open(greeting: ClientMessage): void {
    if (this.isClosed || this.socket) return;
    const address = new URL('socket', location.href);
    const socket = new WebSocket(address.href.replace(/^http/, 'ws'));
    this.socket = socket;
    this.resetTimeout(2 * REPLY_TIMEOUT_MS, true);
    socket.onopen = () => {
      this.greeting = undefined;
      this.send(greeting);
    };
    socket.onclose = () => this.disconnect();
    socket.onmessage = ({ data }) => {
      const message: ServerMessage = JSON.parse(data);
      this.resetTimeout(HEARTBEAT_MS + REPLY_TIMEOUT_MS, false);
      if (['update', 'peers', 'beat'].includes(message.type)) this.failures = 0;
      if (message.type === 'goodbye') this.isClosed = message.final;
      this.listener.onMessage(message);
    };
  }

  private resetTimeout(timeoutMs: number, isReplyDue: boolean): void {
    this.isReplyDue = isReplyDue;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.disconnect(), timeoutMs);
  }

  /**
   * Closes the WebSocket and schedules a retry. The delay is partly random, so that pages do not
   * all reconnect to a restarted server at once.
   */
  private disconnect(): void {
    const { socket } = this;
    if (!socket) return;
    this.socket = undefined;
    socket.onopen = socket.onclose = socket.onmessage = null;
    socket.close();
    clearTimeout(this.timer);
    if (this.isClosed) return;
    const delayMs = Math.min(RETRY_DELAY_MS.max, RETRY_DELAY_MS.min * 2 ** this.failures++);
    this.timer = setTimeout(() => this.connect(), delayMs * (0.5 + Math.random() / 2));
    this.listener.onDisconnect();
  }
}
