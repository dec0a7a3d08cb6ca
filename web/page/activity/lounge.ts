import type { FromPage, FromServer, LeaderboardRow, MenuChoice, Peer } from '../../protocol.ts';
import { Session } from '../game/session.ts';
import { type Listener, Socket } from '../game/socket.ts';
import type { State } from '../game/state.ts';
import { Watched } from '../game/watched.ts';
import type { DiscordClient } from './discord.ts';

export interface LoungeState {
  readonly game?: {
    readonly key: string;
    readonly token: string;
    readonly session: Session;
    readonly link: string;
  };
  readonly peers: readonly Peer[];
  readonly isInServer: boolean;
  readonly isTile: boolean;
  /** The choice that awaits its answer. */
  readonly asking?: MenuChoice;
  readonly places?: readonly LeaderboardRow[];
  readonly refusal?: string;
  readonly outage?: State['outage'];
}

/** Outside Discord's client, nothing ever answers the SDK. */
const HANDSHAKE_MS = 15_000;

/** The page's stay in an instance of the Activity: signing in, the others there, and which game is open. */
export class Lounge extends Watched<LoungeState> implements Listener {
  private socket: Socket;
  private client?: DiscordClient;
  private next?: string;
  /** Discord's client signs a page in only once, so every later connection shows this instead. */
  private ticket?: string;

  constructor() {
    super({ peers: [], isInServer: false, isTile: false, outage: { final: false } });
    this.socket = new Socket(() => this.greet(), this);
  }

  retry(): void {
    this.socket.close();
    this.set({ outage: { final: false } });
    this.socket = new Socket(() => this.greet(), this);
  }

  choose(choice: MenuChoice): void {
    if (this.state.asking || this.state.outage) return;
    this.set({ asking: choice, refusal: undefined, places: undefined });
    this.socket.send({ type: 'choose', choice });
  }

  openInBrowser(): void {
    const link = this.state.game?.link;
    const failed = (): void => this.set({ refusal: 'Discord would not open the link.' });
    if (link) this.client?.openInBrowser(link).catch(failed);
  }

  receive(message: FromServer): void {
    switch (message.type) {
      case 'entered':
        this.ticket = message.ticket;
        if (message.accessToken) this.authenticate(message.accessToken);
        this.set({ isInServer: message.isInServer, outage: undefined });
        this.sit();
        break;
      case 'game':
        this.open(message);
        break;
      case 'peers':
        this.set({ peers: message.peers });
        break;
      case 'chosen':
        this.set({ asking: undefined, refusal: message.refusal, places: message.places });
        break;
      case 'goodbye':
        this.set({ asking: undefined, outage: { reason: message.reason, final: message.final } });
        break;
    }
  }

  lose(): void {
    this.set({ asking: undefined, outage: this.state.outage ?? { final: false } });
  }

  private async greet(): Promise<FromPage> {
    if (this.ticket) return { type: 'resume', ticket: this.ticket };
    this.client ??= await connected().catch(() => {
      throw new Error('I could not reach Discord from here.');
    });
    const code = await this.client.authorize().catch(() => {
      throw new Error('To keep your games, I need Discord to tell me who you are.');
    });
    return { type: 'enter', code, instanceId: this.client.instanceId };
  }

  /** The game does not depend on it, so a failure costs only the small layout. */
  private authenticate(accessToken: string): void {
    this.client?.authenticate(accessToken, (isTile) => this.set({ isTile })).catch(() => {});
  }

  /** A page that reloads loses Discord's client, so games take turns on one. */
  private open({ key, token, link }: Extract<FromServer, { type: 'game' }>): void {
    const old = this.state.game;
    if (old?.key === key && !old.session.state.outage?.final) {
      this.set({ game: { ...old, link } });
      return;
    }
    old?.session.close();
    const session = new Session(token, (next) => this.goOn(next));
    this.set({ game: { key, token, link, session } });
  }

  /** Follows “Play another”. With no connection just now, that waits for the next. */
  private goOn(token: string): void {
    this.next = token;
    if (!this.state.outage) this.sit();
  }

  private sit(): void {
    if (this.next) this.socket.send({ type: 'sit', token: this.next });
    this.next = undefined;
  }
}

function connected(): Promise<DiscordClient> {
  const handshake = async (): Promise<DiscordClient> => {
    const [{ connect }, response] = await Promise.all([import('./discord.ts'), fetch('client-id')]);
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return connect(await response.text());
  };
  const silence = new Promise<never>((_, reject) => setTimeout(reject, HANDSHAKE_MS));
  return Promise.race([handshake(), silence]);
}
