import { type Change, changed, type Marks, reversed } from '../../../src/play/marks.ts';
import type { Action, Stamp } from '../../../src/play/strokes.ts';
import type { PlayerState, Update } from '../../protocol.ts';

/** An action that the server has yet to acknowledge, with what it is expected to change. */
export interface Pending {
  readonly stamp: Stamp;
  readonly action: Action;
  readonly expected: readonly Change[];
}

export type History = Pick<PlayerState, 'done' | 'made'>;

/** The page's copy of a game: what the server has stored, with its own pending actions on top. */
export class Replica {
  private sent = 0;
  /** This page's strokes by their move numbers, so that undo and redo can show at once too. */
  private readonly strokes = new Map<number, readonly Change[]>();

  constructor(
    private readonly page: string,
    private stored: Marks,
    private history: History,
    public pending: readonly Pending[] = [],
  ) {}

  get marks(): Marks {
    return this.pending.reduce((marks, { expected }) => changed(marks, expected), this.stored);
  }

  get expectedHistory(): History {
    return this.pending.reduce(({ done, made }, { action }) => {
      if (action.kind === 'stroke') return { done: done + 1, made: done + 1 };
      return { done: action.kind === 'undo' ? done - 1 : done + 1, made };
    }, this.history);
  }

  /** Does nothing if there is nothing to change, undo or redo. */
  act(action: Action): void {
    const expected = this.expect(action);
    if (!expected) return;
    const stamp = { page: this.page, number: ++this.sent };
    this.pending = [...this.pending, { stamp, action, expected }];
  }

  update(updates: readonly Update[], { done, made, received, ending }: PlayerState): void {
    const before = this.expectedHistory;
    const stored = [...this.stored];
    for (const { cell, mark } of updates) stored[cell] = mark;
    this.stored = stored;
    this.history = { done, made };
    this.pending = this.pending.filter(
      ({ stamp }) => !ending && stamp.number > (received[stamp.page] ?? 0),
    );
    // A hint, or a move made elsewhere, has numbered the moves otherwise.
    if (this.expectedHistory.done !== before.done) this.strokes.clear();
  }

  private expect(action: Action): readonly Change[] | undefined {
    const { done, made } = this.expectedHistory;
    if (action.kind === 'stroke') {
      if (action.changes.length === 0) return undefined;
      this.strokes.set(done + 1, action.changes);
      return action.changes;
    }
    if (action.kind === 'redo') return done < made ? (this.strokes.get(done + 1) ?? []) : undefined;
    return done > 0 ? (this.strokes.get(done) ?? []).map(reversed) : undefined;
  }
}
