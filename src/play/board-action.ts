import type { CellChange } from './marks.ts';

/** What the board's page sends each time its player changes cells. */
export type BoardAction =
  | { readonly kind: 'stroke'; readonly changes: readonly CellChange[] }
  | { readonly kind: 'undo' | 'redo' };

/** Identifies an action, so that one that is sent twice takes effect only once. */
export interface ActionId {
  /** Identifies the sender: one load of the board's page, or one Discord message. */
  readonly page: string;
  /** Rises with each action from that page. */
  readonly number: number;
}
