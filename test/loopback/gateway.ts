import type { Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import { snowflake } from './wire.ts';

const OP = { dispatch: 0, heartbeat: 1, identify: 2, resume: 6, hello: 10, heartbeatAck: 11 };
const GUILDS_INTENT = 1;

interface Session {
  readonly id: string;
  readonly shard: [number, number];
  /** Recent events, to be sent again after a resume. */
  readonly recent: { s: number }[];
  socket: WebSocket;
  sequence: number;
}

export interface GatewayHost {
  readonly token: string;
  readonly violations: string[];
  readonly guilds: readonly { id: string; toJson(bot: object): object }[];
  readonly user: { id: string };
  readonly url: string;
}

const isOn = ([shard, count]: Session['shard'], guildId = '0'): boolean =>
  Number((BigInt(guildId) >> 22n) % BigInt(count)) === shard;

/** Discord's WebSocket: identify, heartbeats, shards and resuming. */
export class Gateway {
  logins = 0;
  resumes = 0;
  private readonly sessions: Session[] = [];
  private readonly server: WebSocketServer;

  constructor(
    http: Server,
    private readonly host: GatewayHost,
  ) {
    this.server = new WebSocketServer({ server: http }).on('connection', (socket) =>
      this.greet(socket),
    );
  }

  /** Sends an event to the newest session of the shard that has the server. */
  dispatch(event: string, data: object, guildId?: string): void {
    const session = this.sessions.findLast(({ shard }) => isOn(shard, guildId));
    if (session) this.send(session, event, data);
  }

  /** Cuts every connection, as a network fault would. */
  drop(): void {
    for (const socket of this.server.clients) socket.terminate();
  }

  private greet(socket: WebSocket): void {
    socket.on('error', () => {});
    socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }));
    socket.on('message', (raw) => {
      const { op, d } = JSON.parse(`${raw}`);
      if (op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }));
      if (op === OP.identify) this.identify(socket, d);
      if (op === OP.resume) this.resume(socket, d);
    });
  }

  private identify(
    socket: WebSocket,
    d: { token: string; intents: number; shard?: Session['shard'] },
  ): void {
    const { host } = this;
    if (d.token !== host.token) {
      socket.close(4004);
      return;
    }
    if (d.intents !== GUILDS_INTENT) host.violations.push('an intent other than Guilds');
    const session: Session = {
      id: snowflake(),
      shard: d.shard ?? [0, 1],
      recent: [],
      socket,
      sequence: 0,
    };
    this.logins++;
    this.sessions.push(session);
    const guilds = host.guilds.filter(({ id }) => isOn(session.shard, id));
    this.send(session, 'READY', {
      v: 10,
      user: host.user,
      application: { id: host.user.id, flags: 0 },
      session_id: session.id,
      shard: session.shard,
      resume_gateway_url: host.url.replace('http', 'ws'),
      guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
    });
    for (const guild of guilds) this.send(session, 'GUILD_CREATE', guild.toJson(host.user));
  }

  private resume(socket: WebSocket, d: { session_id: string; seq: number }): void {
    const session = this.sessions.find(({ id }) => id === d.session_id);
    if (!session) return;
    this.resumes++;
    session.socket = socket;
    for (const event of session.recent) if (event.s > d.seq) socket.send(JSON.stringify(event));
    this.send(session, 'RESUMED', {});
  }

  private send(session: Session, t: string, d: object): void {
    const event = { op: OP.dispatch, s: ++session.sequence, t, d };
    if (session.recent.push(event) > 100) session.recent.shift();
    if (session.socket.readyState === session.socket.OPEN) {
      session.socket.send(JSON.stringify(event));
    }
  }
}
