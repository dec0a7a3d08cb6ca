import { setTimeout as sleep } from 'node:timers/promises';
import { percentFilled } from '../../../src/play/marks.ts';
import { findGame, type SavedGame } from '../../../src/play/saved-games.ts';
import { sizeOf } from '../../../src/puzzle/puzzle.ts';
import { participantsIn } from '../../../src/store/activity.ts';
import { Coalescer } from '../../../src/util/coalescer.ts';
import type { Peer } from '../../protocol.ts';
import type { WebServices } from '../services.ts';
import { shownName } from '../view.ts';

/** Someone in an instance, with the game that they have open. */
export interface Seated {
  readonly userId: string;
  readonly name: string;
  readonly saved: SavedGame;
}

export type Onlooker = (everyone: readonly Seated[]) => void;

/** However fast people paint, an instance is read no more often than this. */
const PACE_MS = 500;

/** The id under which the feed tells that someone has come, gone or changed their game. */
export const instanceNews = (instanceId: string): string => `instance:${instanceId}`;

/** Keeps the pages in this process up with who is in their instance, and how far each has got. */
export class Instances {
  /** For each instance: who is looking, and the ids of the news that concerns it. */
  private readonly watched = new Map<string, { onlookers: Set<Onlooker>; news: string[] }>();
  private readonly reads = new Coalescer();
  readonly stopListening: () => void;

  constructor(private readonly services: WebServices) {
    this.stopListening = services.feed.listen(({ id }) => {
      for (const [instanceId, { news }] of this.watched)
        if (news.includes(id)) this.refresh(instanceId);
    });
  }

  /** Gives the way to stop watching. */
  watch(instanceId: string, onlooker: Onlooker): () => void {
    const entry = this.watched.get(instanceId) ?? {
      onlookers: new Set(),
      news: [instanceNews(instanceId)],
    };
    this.watched.set(instanceId, entry);
    entry.onlookers.add(onlooker);
    return () => {
      entry.onlookers.delete(onlooker);
      if (entry.onlookers.size === 0) this.watched.delete(instanceId);
    };
  }

  refresh(instanceId: string): void {
    this.reads
      .run(instanceId, () =>
        this.read(instanceId).then(() => sleep(PACE_MS, undefined, { ref: false })),
      )
      .catch((err: unknown) => this.services.log.warn({ err }, 'Could not refresh an Activity'));
  }

  private async read(instanceId: string): Promise<void> {
    const { db, now } = this.services;
    const entry = this.watched.get(instanceId);
    if (!entry) return;
    const present = (await participantsIn(db, instanceId)).filter(
      ({ here_until }) => here_until > now(),
    );
    // Someone alone has nobody to show their strokes to.
    const games = present.length > 1 ? present.map(({ game_id }) => game_id) : [];
    entry.news = [instanceNews(instanceId), ...games];
    const everyone: Seated[] = [];
    for (const { user_id: userId, name, game_id: id } of present) {
      const saved = await findGame(db, { id }, now());
      if (saved) everyone.push({ userId, name, saved });
    }
    for (const onlooker of entry.onlookers) onlooker(everyone);
  }
}

/** The others, as one person may see them. It counts their cells, and tells nothing else of them. */
export function peersOf(ownId: string, everyone: readonly Seated[]): Peer[] {
  const own = everyone.find(({ userId }) => userId === ownId)?.saved;
  return everyone
    .filter(({ userId }) => userId !== ownId)
    .map(({ userId, name, saved: { id, puzzleId, shared, game } }) => ({
      userId,
      name: shownName(name),
      size: sizeOf(game.puzzle),
      isShared: shared,
      where: id === own?.id ? 'here' : puzzleId === own?.puzzleId ? 'racing' : 'elsewhere',
      percent: game.end?.won ? 100 : percentFilled(game.puzzle, game.marks),
      end: game.end && {
        won: game.end.won,
        ms: game.end.at - game.startedAt,
        hintsUsed: game.hintsUsed,
      },
    }));
}
