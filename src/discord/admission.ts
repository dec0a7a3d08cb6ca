import { JobError } from '../jobs/runner.ts';
import type { AnyInteraction } from './routes.ts';

/**
 * Interactions under way, long searches apart, past which more are refused. Moves have more room
 * than new work.
 */
export const MOST_AT_ONCE = {
  commands: { inAll: 120, perPerson: 30 },
  others: { inAll: 300, perPerson: 100 },
  perMessage: 500,
} as const;

/** However much one person or one message has under way, it counts as no more than this in all. */
const HEAVIEST = 10;

/** Decides what the bot takes on, so that no one person or board can use it up. */
export class Admission {
  private readonly byPerson = new Map<string, number>();
  /** By the message that was pressed, or else by the person. */
  private readonly bySource = new Map<string, number>();
  private load = 0;

  /** Takes a place and gives the way to free it, or throws the reason why there is none. */
  admit(interaction: AnyInteraction, longJobs: number): () => void {
    const { inAll, perPerson } = MOST_AT_ONCE[interaction.isCommand() ? 'commands' : 'others'];
    const person = interaction.user.id;
    const source = ('message' in interaction && interaction.message?.id) || person;
    if ((this.byPerson.get(person) ?? 0) >= perPerson) throw new JobError('tooFast');
    if ((this.bySource.get(source) ?? 0) >= MOST_AT_ONCE.perMessage) throw new JobError('tooFast');
    if (this.load - longJobs >= inAll) throw new JobError('busy');

    add(this.byPerson, person, 1);
    if (add(this.bySource, source, 1) <= HEAVIEST) this.load++;
    return () => {
      add(this.byPerson, person, -1);
      if (add(this.bySource, source, -1) < HEAVIEST) this.load--;
    };
  }
}

function add(counts: Map<string, number>, key: string, change: number): number {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
  return count;
}
