import { JobError } from './runner.ts';

/** Who a job is for. */
export interface Asker {
  readonly userId: string;
  readonly guildId: string | null;
}

/** Long jobs, running or waiting, in one bot process. */
export const LONG_JOBS = { perPerson: 2, perServer: 8, inAll: 24 } as const;

/** Keeps any one person or server from filling the long lane. */
export class Quota {
  private readonly held = new Set<Partial<Asker>>();

  get size(): number {
    return this.held.size;
  }

  /** Takes a place and gives the way to free it, or throws the reason why there is none. */
  take(asker: Asker | undefined): () => void {
    const place = { ...asker };
    const sharing = (key: keyof Asker): number =>
      place[key] ? [...this.held].filter((other) => other[key] === place[key]).length : 0;
    if (sharing('userId') >= LONG_JOBS.perPerson) throw new JobError('personBusy');
    if (sharing('guildId') >= LONG_JOBS.perServer) throw new JobError('serverBusy');
    if (asker && this.held.size >= LONG_JOBS.inAll) throw new JobError('busy');
    this.held.add(place);
    return () => this.held.delete(place);
  }
}
