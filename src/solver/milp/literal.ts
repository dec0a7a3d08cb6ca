/** A 0-1 variable `v` as `2v`, or its negation as `2v + 1`. Variable 0 is the constant true. */
export type Literal = number;

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export const literalOf = (variable: number): Literal => variable << 1;
export const variableOf = (literal: Literal): number => literal >> 1;
export const not = (literal: Literal): Literal => literal ^ 1;
export const isNegated = (literal: Literal): boolean => (literal & 1) === 1;

/** A solution, as a function that says whether a literal is true. */
export type TruthAssignment = (literal: Literal) => boolean;
