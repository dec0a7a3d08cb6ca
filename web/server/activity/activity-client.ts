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
import { COST } from '../limits.ts';
import { PRESENCE_MS } from '../rooms.ts';
import { DATA_DELETED, SocketClient } from '../socket-client.ts';
import type { ActivityPlayer } from './auth.ts';
import { type ActivityServices, gameChosen, placesOver } from './choices.ts';
import { type Instances, instanceNews, peersOf, type Seated } from './instances.ts';
import type { SignIn } from './sign-in.ts';

/** A page waits for the answer to one choice before it makes another. */
const MAX_QUEUED = 8;

/** One person in an instance of the Activity. It takes them to games, and shows them the others. */
export class ActivityClient extends SocketClient<ActivityServices> {
  readonly player: ActivityPlayer;
  private isServing = false;
  private shownPeers = '';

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
    const stopWatching = instances.watch(player.instanceId, (everyone) => this.show(everyone));
    const timer = setInterval(() => this.enqueue(() => this.beat()), BEAT_MS);
    connection.onMessage = (message) => this.receive(message);
    this.enqueue(() => this.begin());
    await connection.closed;
    clearInterval(timer);
    stopWatching();
    await this.drain();
  }

  /** Checks first that the ticket has not been deleted, which another process may not have told us. */
  protected override enqueue(work: () => Promise<void>, cost?: number): void {
    super.enqueue(async () => {
      if (await isTicketStored(this.services.db, hashToken(this.signIn.ticket))) await work();
      else this.connection.close(DATA_DELETED);
    }, cost);
  }

  /** Goes to the game that they have asked for in the channel, if they have. */
  followLaunch(): void {
    if (!this.isServing) return;
    this.enqueue(async () => {
      const launched = await this.launched();
      if (launched?.ok) await this.goTo(launched.value);
    });
  }

  /** Tells the others that they have left. */
  async leave(): Promise<void> {
    const { db, now, feed } = this.services;
    await notePresent(db, this.player.instanceId, this.player.userId, now());
    feed.announce({ id: instanceNews(this.player.instanceId) });
  }

  /** The game that was asked for; or else the one that they had open here; or else the daily. */
  private async begin(): Promise<void> {
    const { services, player } = this;
    const earlier = (await participantsIn(services.db, player.instanceId)).find(
      ({ user_id }) => user_id === player.userId,
    );
    const known =
      (await this.launched()) ?? (earlier && (await openGame(services, player, earlier.game_id)));
    const game = known?.ok ? known : await dailyGame(services, player);
    return game.ok ? this.goTo(game.value) : this.connection.close(game.error);
  }

  private async launched(): Promise<Result<SavedGame> | undefined> {
    const { services, player } = this;
    const id = await takeLaunch(services.db, player.userId, player.channelId, services.now());
    return id === undefined ? undefined : openGame(services, player, id);
  }

  private async beat(): Promise<void> {
    const { db, now } = this.services;
    await notePresent(db, this.player.instanceId, this.player.userId, now() + PRESENCE_MS);
    this.instances.refresh(this.player.instanceId);
  }

  private receive(message: FromPage): void {
    if (this.queueLength > MAX_QUEUED || (message.type !== 'choose' && message.type !== 'sit')) {
      this.connection.closeForProtocolError();
      return;
    }
    this.enqueue(
      () => (message.type === 'choose' ? this.choose(message.choice) : this.sit(message.token)),
      COST.menuChoice,
    );
  }

  private async choose(choice: MenuChoice): Promise<void> {
    const { services, player, connection } = this;
    if (choice.kind === 'standings') {
      const places = await placesOver(services, player, choice.period);
      return connection.send({
        type: 'chosen',
        ...(places.ok ? { places: places.value } : { refusal: places.error }),
      });
    }
    const game = await gameChosen(services, player, choice);
    if (game.ok) await this.goTo(game.value);
    connection.send({ type: 'chosen', refusal: game.ok ? undefined : game.error });
  }

  private async sit(token: string): Promise<void> {
    const { services, player } = this;
    const link = await openLink(services, token);
    if (!link.ok || link.value.player.userId !== player.userId)
      return this.connection.closeForProtocolError();
    const game = await openGame(services, player, link.value.gameId);
    if (game.ok) await this.goTo(game.value);
  }

  private async goTo({ id, shared }: SavedGame): Promise<void> {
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

  private show(everyone: readonly Seated[]): void {
    const peers = peersOf(this.player.userId, everyone);
    if (this.shownPeers !== JSON.stringify(peers)) this.connection.send({ type: 'peers', peers });
    this.shownPeers = JSON.stringify(peers);
  }
}
