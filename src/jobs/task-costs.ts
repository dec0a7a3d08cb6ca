/** Where each task runs and what it costs. The compiler refuses a task that is not declared here. */

import type { DrawingInput } from '../formats/answer/parse-answer.ts';
import type { PuzzleSource } from '../formats/reading.ts';
import { countClueNumbers, heightOf, isColoured, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import type { PuzzleScene } from '../render/scene.ts';
import { estimateConstraints } from '../solver/milp/limits.ts';
import type { ModelName } from '../solver/milp/names.ts';
import type { JobLane } from './runner.ts';
import type { TaskInput, TaskName } from './tasks.ts';

export interface TaskCost {
  /** Where the task runs, unless it is too heavy for that lane. */
  readonly lane: JobLane;
  /** Roughly how long it takes. For a search, this is the part that a timeout cannot cut short. */
  readonly ms: number;
}

/** A task with no timeout that would take longer is heavy, and leaves the lanes that other people's replies need. */
const MAX_LIGHT_MS = 100;

/** Rounded up from measurements on the machine that docs/benchmarks.md describes. */
const UNIT_MS = {
  smallPicture: 30,
  drawnCell: 0.004,
  drawnNumber: 0.02,
  drawnColourNumber: 0.05,
  parsedByte: 0.002,
  solvedCell: 0.002,
  builtConstraint: 0.005,
};

const ALWAYS_HEAVY = Infinity;

const countCells = (puzzle: Puzzle): number => widthOf(puzzle) * heightOf(puzzle);

const drawingSmallPicture = (): TaskCost => ({ lane: 'utility', ms: UNIT_MS.smallPicture });

function drawingScene({ puzzle, grids }: PuzzleScene): TaskCost {
  const numberMs = isColoured(puzzle) ? UNIT_MS.drawnColourNumber : UNIT_MS.drawnNumber;
  const panelMs = countClueNumbers(puzzle) * numberMs + countCells(puzzle) * UNIT_MS.drawnCell;
  return { lane: 'utility', ms: Math.max(1, grids.length) * panelMs };
}

const drawingCells = (count: number): TaskCost => ({
  lane: 'utility',
  ms: count * UNIT_MS.drawnCell,
});

/** Parsing may solve a few readings to choose among them, so it runs beside the short searches. */
const parsing = (text: DrawingInput): TaskCost => ({
  lane: 'quick',
  ms: text.length * UNIT_MS.parsedByte,
});

const toText = (source: PuzzleSource): DrawingInput =>
  'bytes' in source ? source.bytes : 'text' in source ? source.text : source.rows + source.columns;

const decodingPicture = (): TaskCost => ({ lane: 'vision', ms: ALWAYS_HEAVY });

const searching = (cells: number, colours: number): TaskCost => ({
  lane: 'quick',
  ms: cells * Math.sqrt(colours) * UNIT_MS.solvedCell,
});

const searchingPuzzle = ({ puzzle }: { puzzle: Puzzle }): TaskCost =>
  searching(countCells(puzzle), puzzle.colours.length);

const buildingModel = (puzzle: Puzzle, name: ModelName): TaskCost => ({
  lane: 'quick',
  ms: estimateConstraints(puzzle, name) * UNIT_MS.builtConstraint,
});

/** A search's cost does not depend on its timeout, which is chosen later. */
type CostInput<Name extends TaskName> = Omit<TaskInput<Name>, 'timeoutMs'>;

const TASK_COSTS: { readonly [Name in TaskName]: (input: CostInput<Name>) => TaskCost } = {
  draw: drawingScene,
  drawTreatments: ({ scene }) => drawingScene(scene),
  drawReward: ({ grid }) => drawingCells(grid.cells.length),
  drawRelaxations: ({ puzzle, models }) => drawingCells(models.length * countCells(puzzle)),
  drawRules: drawingSmallPicture,
  drawStats: drawingSmallPicture,
  drawTiles: drawingSmallPicture,
  drawResult: drawingSmallPicture,
  print: () => ({ lane: 'bulk', ms: ALWAYS_HEAVY }),

  // Each of many short puzzles may take a second to settle.
  read: ({ source, most }) =>
    most > 1 ? { lane: 'bulk', ms: ALWAYS_HEAVY } : parsing(toText(source)),
  give: ({ drawn }) => parsing(drawn),
  answer: ({ drawn }) => parsing(drawn),
  readPicture: decodingPicture,
  readMarks: decodingPicture,
  sketch: ({ source }) => (typeof source === 'string' ? parsing(source) : decodingPicture()),

  solve: (request) =>
    request.method === 'auto'
      ? searchingPuzzle(request)
      : buildingModel(request.puzzle, request.method),
  check: searchingPuzzle,
  hint: searchingPuzzle,
  wrongCells: searchingPuzzle,
  fewestGiven: searchingPuzzle,
  create: ({ grid, colours }) => searching(grid.cells.length, colours.length),
  generate: ({ size }) => searching(size * size, 1),
  exportModel: ({ puzzle, name }) => buildingModel(puzzle, name),
  compareModels: () => ({ lane: 'long', ms: ALWAYS_HEAVY }),
};

export const estimateTask = <Name extends TaskName>(name: Name, input: CostInput<Name>): TaskCost =>
  TASK_COSTS[name](input);

/**
 * Where a task that has no timeout runs. A heavy one goes to the bulk lane, and unless it draws a
 * reply's picture, it leaves a thread free there for one that does.
 */
export function chooseQueue({ lane, ms }: TaskCost): { lane: JobLane; isLowPriority?: boolean } {
  if (lane === 'vision' || ms <= MAX_LIGHT_MS) return { lane };
  return { lane: 'bulk', isLowPriority: lane !== 'utility' };
}
