import type { Change } from './marks.ts';

/** What a page sends for each thing that its player does to the cells. */
export type Action =
  | { readonly kind: 'stroke'; readonly changes: readonly Change[] }
  | { readonly kind: 'undo' | 'redo' };

/** Tells an action from every other, so that one sent twice takes effect once. */
export interface Stamp {
  /** One opening of the board's page, or one message. */
  readonly page: string;
  /** Rises with each action from that page. */
  readonly number: number;
}
