import type { GameEvent } from '../../src/play/feed.ts';
import { findGame } from '../../src/play/saved-games.ts';
import { companionsIn, noteHere } from '../../src/store/players.ts';
import { Coalescer } from '../../src/util/coalescer.ts';
import { BEAT_MS } from '../protocol.ts';
import type { WebServices } from './services.ts';
import type { RoomState } from './view.ts';

/** An open page. */
export interface Watcher {
  readonly userId: string;
  show(scene: RoomState): void;
  /** The game is no longer kept. */
  lose(): void;
}

interface Room {
  readonly watchers: Set<Watcher>;
  readonly timer: NodeJS.Timeout;
  scene?: RoomState;
}

/** Someone whose process has died is taken to have left after this long. */
export const PRESENCE_MS = 2.5 * BEAT_MS;

/**
 * Keeps each page that is open in this process up with its game. The store is the truth: a room
 * reads it on any news from elsewhere, and at each beat in case news was lost.
 */
export class Rooms {
  private readonly rooms = new Map<string, Room>();
  private readonly reads = new Coalescer();
  readonly stopListening: () => void;

  constructor(private readonly services: WebServices) {
    this.stopListening = services.feed.listen((news) => this.hear(news));
  }

  async enter(id: string, watcher: Watcher): Promise<void> {
    const room = this.rooms.get(id) ?? {
      watchers: new Set(),
      timer: setInterval(() => this.quietly(this.beat(id)), BEAT_MS),
    };
    this.rooms.set(id, room);
    room.watchers.add(watcher);
    await this.read(id);
    if (room.scene?.saved.shared) await this.notePresence(id, watcher.userId, true);
  }

  async leave(id: string, watcher: Watcher): Promise<void> {
    const room = this.rooms.get(id);
    if (!room?.watchers.delete(watcher)) return;
    if (room.watchers.size === 0) {
      clearInterval(room.timer);
      this.rooms.delete(id);
    }
    const hasGone = [...room.watchers].every(({ userId }) => userId !== watcher.userId);
    if (hasGone && room.scene?.saved.shared) await this.notePresence(id, watcher.userId, false);
  }

  private hear({ id, saved }: GameEvent): void {
    const room = this.rooms.get(id);
    if (!room) return;
    if (saved && room.scene) this.show(room, { ...room.scene, saved });
    else this.quietly(this.reads.run(id, () => this.read(id)));
  }

  private async beat(id: string): Promise<void> {
    const { db, now } = this.services;
    const room = this.rooms.get(id);
    if (room?.scene?.saved.shared) {
      for (const { userId } of room.watchers) await noteHere(db, id, userId, now() + PRESENCE_MS);
    }
    await this.reads.run(id, () => this.read(id));
  }

  private async notePresence(id: string, userId: string, isHere: boolean): Promise<void> {
    const { db, now, feed } = this.services;
    await noteHere(db, id, userId, isHere ? now() + PRESENCE_MS : 0);
    feed.announce({ id });
  }

  private async read(id: string): Promise<void> {
    const { db, now } = this.services;
    const saved = await findGame(db, { id }, now());
    const companions = saved?.shared ? await companionsIn(db, id) : [];
    const room = this.rooms.get(id);
    if (room && saved) this.show(room, { saved, companions });
    else for (const watcher of room?.watchers ?? []) watcher.lose();
  }

  /** A read may be overtaken by a move, and an older game never replaces a newer. */
  private show(room: Room, scene: RoomState): void {
    const known = room.scene?.saved;
    room.scene = known && known.version > scene.saved.version ? { ...scene, saved: known } : scene;
    for (const watcher of room.watchers) watcher.show(room.scene);
  }

  private quietly(work: Promise<void>): void {
    work.catch((err: unknown) => this.services.log.warn({ err }, 'Could not refresh a board'));
  }
}
