import type { FromPage, FromServer, LeaderboardRow, MenuChoice, Peer } from '../../protocol.ts';
import { Session } from '../game/session.ts';
import { type Listener, Socket } from '../game/socket.ts';
import type { Disconnection } from '../game/state.ts';
import { Watched } from '../game/watched.ts';
import type { DiscordClient } from './discord.ts';

export interface LoungeState {
  /** The game that is open. The fields other than `session` are from the `game` message. */
  readonly game?: {
    readonly key: string;
    readonly token: string;
    readonly session: Session;
    readonly link: string;
  };
  readonly peers: readonly Peer[];
  readonly isInServer: boolean;
  /** Discord is showing the page as a small tile, with room for the board alone. */
  readonly isTile: boolean;
  /** The choice that the server has not answered yet. */
  readonly asking?: MenuChoice;
  readonly places?: readonly LeaderboardRow[];
  /** Why the last choice failed. */
  readonly refusal?: string;
  readonly outage?: Disconnection;
}

/** Outside the Discord app nothing answers the SDK, so connecting to it needs a timeout. */
const SDK_TIMEOUT_MS = 15_000;

/** The page's end of the Activity socket. It signs in, and tracks the peers and the open game. */
export class Lounge extends Watched<LoungeState> implements Listener {
  private socket: Socket;
  private discord?: DiscordClient;
  /** The token from “Play another”, until it has been sent to the server. */
  private nextToken?: string;
  /** Discord signs a page in only once, so every later connection sends this ticket instead. */
  private ticket?: string;

  constructor() {
    super({ peers: [], isInServer: false, isTile: false, outage: { final: false } });
    this.socket = new Socket(() => this.createGreeting(), this);
  }

  retry(): void {
    this.socket.close();
    this.set({ outage: { final: false } });
    this.socket = new Socket(() => this.createGreeting(), this);
  }

  choose(choice: MenuChoice): void {
    if (this.state.asking || this.state.outage) return;
    this.set({ asking: choice, refusal: undefined, places: undefined });
    this.socket.send({ type: 'choose', choice });
  }

  openInBrowser(): void {
    const link = this.state.game?.link;
    const onError = (): void => this.set({ refusal: 'Discord would not open the link.' });
    if (link) this.discord?.openInBrowser(link).catch(onError);
  }

  receive(message: FromServer): void {
    switch (message.type) {
      case 'entered':
        this.ticket = message.ticket;
        if (message.accessToken) this.authenticate(message.accessToken);
        this.set({ isInServer: message.isInServer, outage: undefined });
        this.sendNextToken();
        break;
      case 'game':
        this.openGame(message);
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

  private async createGreeting(): Promise<FromPage> {
    if (this.ticket) return { type: 'resume', ticket: this.ticket };
    this.discord ??= await loadDiscordSdk().catch(() => {
      throw new Error('I could not reach Discord from here.');
    });
    const code = await this.discord.authorize().catch(() => {
      throw new Error('To keep your games, I need Discord to tell me who you are.');
    });
    return { type: 'enter', code, instanceId: this.discord.instanceId };
  }

  /** Errors are ignored, because only the tile layout depends on this. */
  private authenticate(accessToken: string): void {
    this.discord?.authenticate(accessToken, (isTile) => this.set({ isTile })).catch(() => {});
  }

  /** Switches games in place, because a reload would lose the connection to the Discord app. */
  private openGame({ key, token, link }: Extract<FromServer, { type: 'game' }>): void {
    const previous = this.state.game;
    if (previous?.key === key && !previous.session.state.outage?.final) {
      this.set({ game: { ...previous, link } });
      return;
    }
    previous?.session.close();
    const session = new Session(token, (nextToken) => this.switchToNextGame(nextToken));
    this.set({ game: { key, token, link, session } });
  }

  /** Handles “Play another”. If the socket is disconnected, the token is sent on reconnection. */
  private switchToNextGame(token: string): void {
    this.nextToken = token;
    if (!this.state.outage) this.sendNextToken();
  }

  private sendNextToken(): void {
    if (this.nextToken) this.socket.send({ type: 'sit', token: this.nextToken });
    this.nextToken = undefined;
  }
}

function loadDiscordSdk(): Promise<DiscordClient> {
  const handshake = async (): Promise<DiscordClient> => {
    const [sdk, response] = await Promise.all([import('./discord.ts'), fetch('client-id')]);
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return sdk.connect(await response.text());
  };
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, SDK_TIMEOUT_MS));
  return Promise.race([handshake(), timeout]);
}
