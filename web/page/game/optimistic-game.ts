import type { ActionId, BoardAction } from '../../../src/play/board-action.ts';
import {
  applyCellChanges,
  type CellChange,
  type CellMarks,
  reverseChange,
} from '../../../src/play/marks.ts';
import type { CellUpdate, PlayerState } from '../../protocol.ts';

/** An action that the server has not acknowledged. These are saved in localStorage. */
export interface PendingAction {
  /** The action's id. */
  readonly stamp: ActionId;
  readonly action: BoardAction;
  /** The changes to show until the server confirms them. */
  readonly expected: readonly CellChange[];
}

/** Where the player is in their undo history. */
export type UndoPosition = Pick<PlayerState, 'done' | 'made'>;

/** The page's copy of a game: the server's marks, with the pending actions applied on top. */
export class OptimisticGame {
  private lastActionNumber = 0;
  /** This page's strokes by move number, so that undo and redo can also be shown at once. */
  private readonly strokes = new Map<number, readonly CellChange[]>();

  constructor(
    /** A random id for this opening of the page. It is part of each action's id. */
    private readonly pageId: string,
    private serverMarks: CellMarks,
    private serverPosition: UndoPosition,
    public pending: readonly PendingAction[] = [],
  ) {}

  get marks(): CellMarks {
    return this.pending.reduce(
      (marks, { expected }) => applyCellChanges(marks, expected),
      this.serverMarks,
    );
  }

  get expectedPosition(): UndoPosition {
    return this.pending.reduce(({ done, made }, { action }) => {
      if (action.kind === 'stroke') return { done: done + 1, made: done + 1 };
      return { done: action.kind === 'undo' ? done - 1 : done + 1, made };
    }, this.serverPosition);
  }

  /** Does nothing if there is nothing to change, undo or redo. */
  act(action: BoardAction): void {
    const expected = this.predictChanges(action);
    if (!expected) return;
    const stamp = { page: this.pageId, number: ++this.lastActionNumber };
    this.pending = [...this.pending, { stamp, action, expected }];
  }

  /** Applies the server's changes, and drops the actions that it has acknowledged. */
  update(updates: readonly CellUpdate[], { done, made, received, ending }: PlayerState): void {
    const before = this.expectedPosition;
    const serverMarks = [...this.serverMarks];
    for (const { cell, mark } of updates) serverMarks[cell] = mark;
    this.serverMarks = serverMarks;
    this.serverPosition = { done, made };
    this.pending = this.pending.filter(
      ({ stamp }) => !ending && stamp.number > (received[stamp.page] ?? 0),
    );
    // A hint, or a move made elsewhere, has shifted the move numbers.
    if (this.expectedPosition.done !== before.done) this.strokes.clear();
  }

  private predictChanges(action: BoardAction): readonly CellChange[] | undefined {
    const { done, made } = this.expectedPosition;
    if (action.kind === 'stroke') {
      if (action.changes.length === 0) return undefined;
      this.strokes.set(done + 1, action.changes);
      return action.changes;
    }
    if (action.kind === 'redo') return done < made ? (this.strokes.get(done + 1) ?? []) : undefined;
    return done > 0 ? (this.strokes.get(done) ?? []).map(reverseChange) : undefined;
  }
}
