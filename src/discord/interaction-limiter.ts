import { JobError } from '../jobs/runner.ts';
import type { AnyInteraction } from './routes.ts';

/**
 * The limits on interactions in progress, beyond which new ones are refused. Long jobs do not count
 * toward `total`. Components and modals, which include moves in a game, have higher limits than
 * commands, which start new work.
 */
export const MAX_CONCURRENT_INTERACTIONS = {
  commands: { total: 120, perUser: 30 },
  others: { total: 300, perUser: 100 },
  perMessage: 500,
} as const;

/**
 * One user or one message adds at most this much to the total load, however many interactions it
 * has.
 */
const MAX_LOAD_PER_SOURCE = 10;

/** Limits concurrent interactions, so that no one user or board can use up the bot's capacity. */
export class InteractionLimiter {
  private readonly countByUser = new Map<string, number>();
  /** Counts by the id of the component's message or, if there is none, by the user's id. */
  private readonly countBySource = new Map<string, number>();
  private load = 0;

  /**
   * Counts an interaction and returns a function that releases it. Throws a `JobError` if a limit
   * is reached.
   */
  acquire(interaction: AnyInteraction, longJobCount: number): () => void {
    const { total, perUser } =
      MAX_CONCURRENT_INTERACTIONS[interaction.isCommand() ? 'commands' : 'others'];
    const userId = interaction.user.id;
    const sourceId = ('message' in interaction && interaction.message?.id) || userId;
    if ((this.countByUser.get(userId) ?? 0) >= perUser) throw new JobError('tooFast');
    if ((this.countBySource.get(sourceId) ?? 0) >= MAX_CONCURRENT_INTERACTIONS.perMessage)
      throw new JobError('tooFast');
    if (this.load - longJobCount >= total) throw new JobError('busy');

    adjustCount(this.countByUser, userId, 1);
    if (adjustCount(this.countBySource, sourceId, 1) <= MAX_LOAD_PER_SOURCE) this.load++;
    return () => {
      adjustCount(this.countByUser, userId, -1);
      if (adjustCount(this.countBySource, sourceId, -1) < MAX_LOAD_PER_SOURCE) this.load--;
    };
  }
}

function adjustCount(counts: Map<string, number>, key: string, change: number): number {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
  return count;
}
