import { openGame } from '../../../src/play/actions.ts';
import { dailyGame } from '../../../src/play/launch.ts';
import { issueToken, linkAddress, openLink } from '../../../src/play/links.ts';
import type { SavedGame } from '../../../src/play/saved-games.ts';
import type { Result } from '../../../src/puzzle/result.ts';
import {
  notePresent,
  participantsIn,
  saveParticipant,
  takeLaunch,
} from '../../../src/store/activity.ts';
import { noteName } from '../../../src/store/players.ts';
import { BEAT_MS, type Choice, type FromPage } from '../../protocol.ts';
import type { Connection } from '../connection.ts';
import { PRESENCE_MS } from '../rooms.ts';
import type { Throttle } from '../throttle.ts';
import { Turns } from '../turns.ts';
import { type ActivityServices, gameChosen, placesOver } from './choices.ts';
import type { Visitor } from './gate.ts';
import { type Instances, instanceNews, peersOf, type Seated } from './instances.ts';

/** What one message counts as toward a person's rate: it may start a game. */
const STROKES_IN_A_CHOICE = 20;
/** A page waits for one choice to end before it makes another. */
const MOST_QUEUED = 8;

/** One person's time in an instance of the Activity: it takes them to games, and shows the others. */
export class Stay {
  private readonly turns: Turns;
  private shownPeers = '';

  constructor(
    private readonly services: ActivityServices,
    private readonly instances: Instances,
    private readonly throttle: Throttle,
    readonly connection: Connection,
    readonly visitor: Visitor,
  ) {
    this.turns = new Turns(services, connection);
  }

  /** Resolves when they have gone, and nothing is still being done for them. */
  async run(): Promise<void> {
    const { connection, instances, visitor } = this;
    const stopWatching = instances.watch(visitor.instanceId, (everyone) => this.show(everyone));
    const timer = setInterval(() => this.turns.take(() => this.beat()), BEAT_MS);
    connection.onMessage = (message) => this.receive(message);
    this.turns.take(() => this.begin());
    await connection.closed;
    clearInterval(timer);
    stopWatching();
    await this.turns.done;
  }

  /** Goes to the game that they have asked for in the channel, if they have. */
  followLaunch(): void {
    this.turns.take(async () => {
      const launched = await this.launched();
      if (launched?.ok) await this.goTo(launched.value);
    });
  }

  /** Tells the others that they have left. */
  async leave(): Promise<void> {
    const { db, now, feed } = this.services;
    await notePresent(db, this.visitor.instanceId, this.visitor.userId, now());
    feed.announce({ id: instanceNews(this.visitor.instanceId) });
  }

  /** The game that was asked for; or else the one that they had open here; or else the daily. */
  private async begin(): Promise<void> {
    const { services, visitor } = this;
    const earlier = (await participantsIn(services.db, visitor.instanceId)).find(
      ({ user_id }) => user_id === visitor.userId,
    );
    const known =
      (await this.launched()) ?? (earlier && (await openGame(services, visitor, earlier.game_id)));
    const game = known?.ok ? known : await dailyGame(services, visitor);
    return game.ok ? this.goTo(game.value) : this.connection.refuse(game.error);
  }

  private async launched(): Promise<Result<SavedGame> | undefined> {
    const { services, visitor } = this;
    const id = await takeLaunch(services.db, visitor.userId, visitor.channelId, services.now());
    return id === undefined ? undefined : openGame(services, visitor, id);
  }

  private async beat(): Promise<void> {
    const { db, now } = this.services;
    await notePresent(db, this.visitor.instanceId, this.visitor.userId, now() + PRESENCE_MS);
    this.instances.refresh(this.visitor.instanceId);
  }

  private receive(message: FromPage): void {
    if (this.turns.waiting > MOST_QUEUED || (message.type !== 'choose' && message.type !== 'sit')) {
      this.connection.misbehaved();
      return;
    }
    this.turns.take(async () => {
      await this.throttle.pay(this.visitor.userId, STROKES_IN_A_CHOICE);
      await (message.type === 'choose' ? this.choose(message.choice) : this.sit(message.token));
    });
  }

  private async choose(choice: Choice): Promise<void> {
    const { services, visitor, connection } = this;
    if (choice.kind === 'standings') {
      const places = await placesOver(services, visitor, choice.period);
      return connection.send({
        type: 'chosen',
        ...(places.ok ? { places: places.value } : { refusal: places.error }),
      });
    }
    const game = await gameChosen(services, visitor, choice);
    if (game.ok) await this.goTo(game.value);
    connection.send({ type: 'chosen', refusal: game.ok ? undefined : game.error });
  }

  private async sit(token: string): Promise<void> {
    const { services, visitor } = this;
    const link = await openLink(services, token);
    if (!link.ok || link.value.player.userId !== visitor.userId)
      return this.connection.misbehaved();
    const game = await openGame(services, visitor, link.value.gameId);
    if (game.ok) await this.goTo(game.value);
  }

  private async goTo({ id, shared }: SavedGame): Promise<void> {
    const { services, visitor } = this;
    const { db, now, feed, webUrl } = services;
    const { instanceId, userId, name } = visitor;
    if (shared) await noteName(db, id, userId, name);
    await saveParticipant(db, {
      instance_id: instanceId,
      user_id: userId,
      name,
      game_id: id,
      here_until: now() + PRESENCE_MS,
    });
    const token = await issueToken(services, visitor, id);
    this.connection.send({ type: 'game', key: id, token, link: linkAddress(webUrl, token) });
    feed.announce({ id: instanceNews(instanceId) });
  }

  private show(everyone: readonly Seated[]): void {
    const peers = peersOf(this.visitor.userId, everyone);
    if (this.shownPeers !== JSON.stringify(peers)) this.connection.send({ type: 'peers', peers });
    this.shownPeers = JSON.stringify(peers);
  }
}
