import { openGame } from '../../../src/play/actions.ts';
import { dailyGame } from '../../../src/play/launch.ts';
import { issueToken, linkAddress, openLink } from '../../../src/play/links.ts';
import type { SavedGame } from '../../../src/play/saved-games.ts';
import { hashToken } from '../../../src/play/tokens.ts';
import {
  notePresent,
  participantsIn,
  saveParticipant,
  takeLaunch,
} from '../../../src/store/activity.ts';
import { noteName } from '../../../src/store/players.ts';
import { isTicketStored } from '../../../src/store/tickets.ts';
import type { RateLimiter } from '../../../src/util/rate-limiter.ts';
import type { Result } from '../../../src/util/result.ts';
import { BEAT_MS, type FromPage, type MenuChoice } from '../../protocol.ts';
import type { Connection } from '../connection.ts';
import { COST, PRESENCE_MS } from '../limits.ts';
import { DATA_DELETED, SocketClient } from '../socket-client.ts';
import type { ActivityPlayer } from './auth.ts';
import { gameChosen, placesOver } from './choices.ts';
import { type Instances, instanceNews, peersOf, type Seated } from './instances.ts';
import type { ActivityServices } from './services.ts';
import type { SignIn } from './sign-in.ts';

/** A page waits for the reply to one choice before it sends another, so it stays below this. */
const MAX_QUEUE_LENGTH = 8;

/** One participant's Activity socket. It sends them to games, and reports the others' progress. */
export class ActivityClient extends SocketClient<ActivityServices> {
  readonly player: ActivityPlayer;
  private isServing = false;
  /** The last list of peers that was sent, as JSON. */
  private sentPeersJson = '';

  constructor(
    services: ActivityServices,
    limiter: RateLimiter,
    connection: Connection,
    private readonly instances: Instances,
    private readonly signIn: SignIn,
  ) {
    super(services, limiter, connection, signIn.player.userId);
    this.player = signIn.player;
  }

  async serve(): Promise<void> {
    const { connection, instances, player } = this;
    const { ticket, accessToken } = this.signIn;
    this.isServing = true;
    connection.send({ type: 'entered', ticket, accessToken, isInServer: player.guildId !== null });
    const unsubscribe = instances.watch(player.instanceId, (participants) =>
      this.sendPeers(participants),
    );
    const heartbeatTimer = setInterval(() => this.enqueue(() => this.heartbeat()), BEAT_MS);
    connection.onMessage = (message) => this.onMessage(message);
    this.enqueue(() => this.openFirstGame());
    await connection.closed;
    clearInterval(heartbeatTimer);
    unsubscribe();
    await this.drain();
  }

  /**
   * Checks that the ticket still exists before each piece of work. Another process may have deleted
   * the player's data without this one being told.
   */
  protected override enqueue(work: () => Promise<void>, cost?: number): void {
    super.enqueue(async () => {
      if (await isTicketStored(this.services.db, hashToken(this.signIn.ticket))) await work();
      else this.connection.close(DATA_DELETED);
    }, cost);
  }

  /** Opens the game that the player has just launched from the channel, if there is one. */
  followLaunch(): void {
    if (!this.isServing) return;
    this.enqueue(async () => {
      const launched = await this.takeLaunchedGame();
      if (launched?.ok) await this.switchToGame(launched.value);
    });
  }

  /** Tells the other participants that this one has left. */
  async leave(): Promise<void> {
    const { db, now, feed } = this.services;
    await notePresent(db, this.player.instanceId, this.player.userId, now());
    feed.announce({ id: instanceNews(this.player.instanceId) });
  }

  /** Opens the game that was launched, or else the player's last game here, or else the daily. */
  private async openFirstGame(): Promise<void> {
    const { services, player } = this;
    const participant = (await participantsIn(services.db, player.instanceId)).find(
      ({ user_id }) => user_id === player.userId,
    );
    const preferred =
      (await this.takeLaunchedGame()) ??
      (participant && (await openGame(services, player, participant.game_id)));
    const game = preferred?.ok ? preferred : await dailyGame(services, player);
    return game.ok ? this.switchToGame(game.value) : this.connection.close(game.error);
  }

  private async takeLaunchedGame(): Promise<Result<SavedGame> | undefined> {
    const { services, player } = this;
    const id = await takeLaunch(services.db, player.userId, player.channelId, services.now());
    return id === undefined ? undefined : openGame(services, player, id);
  }

  private async heartbeat(): Promise<void> {
    const { db, now } = this.services;
    await notePresent(db, this.player.instanceId, this.player.userId, now() + PRESENCE_MS);
    this.instances.refresh(this.player.instanceId);
  }

  private onMessage(message: FromPage): void {
    if (
      this.queueLength > MAX_QUEUE_LENGTH ||
      (message.type !== 'choose' && message.type !== 'sit')
    ) {
      this.connection.closeForProtocolError();
      return;
    }
    this.enqueue(
      () =>
        message.type === 'choose'
          ? this.handleChoice(message.choice)
          : this.switchToLinkedGame(message.token),
      COST.menuChoice,
    );
  }

  private async handleChoice(choice: MenuChoice): Promise<void> {
    const { services, player, connection } = this;
    if (choice.kind === 'standings') {
      const rows = await placesOver(services, player, choice.period);
      return connection.send({
        type: 'chosen',
        ...(rows.ok ? { places: rows.value } : { refusal: rows.error }),
      });
    }
    const game = await gameChosen(services, player, choice);
    if (game.ok) await this.switchToGame(game.value);
    connection.send({ type: 'chosen', refusal: game.ok ? undefined : game.error });
  }

  /** Moves to the game of a link token, which must be the player's own. */
  private async switchToLinkedGame(token: string): Promise<void> {
    const { services, player } = this;
    const link = await openLink(services, token);
    if (!link.ok || link.value.player.userId !== player.userId)
      return this.connection.closeForProtocolError();
    const game = await openGame(services, player, link.value.gameId);
    if (game.ok) await this.switchToGame(game.value);
  }

  private async switchToGame({ id, shared }: SavedGame): Promise<void> {
    const { services, player } = this;
    const { db, now, feed, webUrl } = services;
    const { instanceId, userId, name } = player;
    if (shared) await noteName(db, id, userId, name);
    await saveParticipant(db, {
      instance_id: instanceId,
      user_id: userId,
      name,
      game_id: id,
      here_until: now() + PRESENCE_MS,
    });
    const token = await issueToken(services, player, id);
    this.connection.send({ type: 'game', key: id, token, link: linkAddress(webUrl, token) });
    feed.announce({ id: instanceNews(instanceId) });
  }

  private sendPeers(participants: readonly Seated[]): void {
    const peers = peersOf(this.player.userId, participants);
    if (this.sentPeersJson !== JSON.stringify(peers))
      this.connection.send({ type: 'peers', peers });
    this.sentPeersJson = JSON.stringify(peers);
  }
}
