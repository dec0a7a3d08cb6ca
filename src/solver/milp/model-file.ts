/** Writes a model as a file that HiGHS, GLPK and CBC all read as the same integer program. */

import { heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { range } from '../../util/numbers.ts';
import { ok, type Result } from '../../util/result.ts';
import type { BinaryProgram, LinearTerm } from './binary-program.ts';
import { buildLabelledModel } from './build-model.ts';
import type { MilpFormulation } from './formulation.ts';
import { type ModelFormat, type ModelName, nameConstraint } from './names.ts';

/** Some readers refuse a line of over 255 characters. */
const TERMS_PER_LINE = 8;

/** A program in the form that both formats write it. */
interface WrittenProgram {
  readonly variables: readonly string[];
  readonly objective: readonly LinearTerm[];
  readonly constraints: readonly WrittenConstraint[];
}

interface WrittenConstraint {
  readonly name: string;
  readonly terms: readonly LinearTerm[];
  readonly isEquation: boolean;
  readonly bound: number;
}

/** Returns a model of the whole puzzle as the text of a file for another solver. */
export function exportModel(puzzle: Puzzle, name: ModelName, format: ModelFormat): Result<string> {
  const model = buildLabelledModel(puzzle, name);
  return model.ok ? ok(formatModelFile(puzzle, model.value, format)) : model;
}

export function formatModelFile(
  puzzle: Puzzle,
  model: MilpFormulation,
  format: ModelFormat,
): string {
  const legend = [
    `A nonogram of ${widthOf(puzzle)} columns and ${heightOf(puzzle)} rows. Every variable is 0 or 1.`,
    'A LINE is a row such as r3, or a column such as c3. Everything counts from 1.',
    '',
    ...model.legend,
  ];
  const [commentMark, writeLines] = format === 'lp' ? ['\\', writeLp] : ['*', writeMps];
  const comments = legend.map((line) => `${commentMark} ${line}`.trimEnd());
  return `${comments.concat(writeLines(toWrittenProgram(model.program))).join('\n')}\n`;
}

/**
 * GLPK refuses an empty objective, constraint or list of constraints, and CBC drops a variable that
 * is in none of them. Terms with a coefficient of 0 fill those gaps.
 */
function toWrittenProgram(program: BinaryProgram): WrittenProgram {
  const variables = program.size.variables > 0 ? program.variableNames : ['unused'];
  const orZero = (terms: LinearTerm[]): LinearTerm[] =>
    terms.length > 0 ? terms : [{ name: variables[0], coefficient: 0 }];
  const constrained = new Set(program.columnIndices);
  const objective = program.costs.flatMap((coefficient, column) =>
    coefficient !== 0 || !constrained.has(column) ? [{ name: variables[column], coefficient }] : [],
  );
  const constraints = program.rowLabels.map((label, row) => ({
    name: label ? nameConstraint(label) : `constraint_${row + 1}`,
    terms: orZero(program.listTerms(row)),
    isEquation: program.rowLower[row] === program.rowUpper[row],
    bound: program.rowUpper[row],
  }));
  if (constraints.length === 0)
    constraints.push({ name: 'always', terms: orZero([]), isEquation: false, bound: 0 });
  return { variables, objective: orZero(objective), constraints };
}

/** CPLEX's LP format, with each keyword in full because readers differ on the short ones. */
function writeLp({ variables, objective, constraints }: WrittenProgram): string[] {
  return [
    'Minimize',
    ` objective: ${formatSum(objective)}`,
    'Subject To',
    ...constraints.map(
      ({ name, terms, isEquation, bound }) =>
        ` ${name}: ${formatSum(terms)} ${isEquation ? '=' : '<='} ${bound}`,
    ),
    'Binaries',
    ` ${wrap(variables)}`,
    'End',
  ];
}

function formatSum(terms: readonly LinearTerm[]): string {
  const signed = terms.map(({ name, coefficient }) => {
    const size = Math.abs(coefficient);
    return `${coefficient < 0 ? '-' : '+'} ${size === 1 ? name : `${size} ${name}`}`;
  });
  return wrap(signed).replace(/^\+ /, '');
}

const wrap = (words: readonly string[]): string =>
  range(Math.ceil(words.length / TERMS_PER_LINE))
    .map((i) => words.slice(i * TERMS_PER_LINE, (i + 1) * TERMS_PER_LINE).join(' '))
    .join('\n   ');

/** Free MPS, since the fixed form has room for names of only eight characters. */
function writeMps({ variables, objective, constraints }: WrittenProgram): string[] {
  const columns = new Map(variables.map((name): [string, string[]] => [name, []]));
  for (const row of [{ name: 'objective', terms: objective }, ...constraints]) {
    for (const { name, coefficient } of row.terms)
      columns.get(name)?.push(` ${name} ${row.name} ${coefficient}`);
  }
  return [
    // Without the word FREE, CBC guesses the form from each line.
    'NAME nonogram FREE',
    'ROWS',
    ' N objective',
    ...constraints.map(({ name, isEquation }) => ` ${isEquation ? 'E' : 'L'} ${name}`),
    'COLUMNS',
    ...[...columns.values()].flat(),
    'RHS',
    ...constraints.flatMap(({ name, bound }) => (bound === 0 ? [] : ` rhs ${name} ${bound}`)),
    'BOUNDS',
    ...variables.map((name) => ` BV bounds ${name}`),
    'ENDATA',
  ];
}
