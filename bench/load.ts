import {
  createSolveScenario,
  measureCatalogue,
  measureLatency,
  measureMixedLoad,
} from './load/commands.ts';
import {
  measureColdStart,
  measureCreates,
  measureLeaderboard,
  measureSharedBoard,
} from './load/contention.ts';
import { measureDailies } from './load/dailies.ts';
import { measureHeavyUser } from './load/heavy-user.ts';
import { measurePictureQueue } from './load/picture-queue.ts';
import { measurePictures } from './load/pictures.ts';
import { measureSignIns } from './load/sign-ins.ts';
import { measureLongGame, measureStrokes } from './load/strokes.ts';
import { printMachine, printTable } from './report.ts';

/**
 * Measures the built bot under load. Run it with `npm run bench:load -- [SCENARIO...]`.
 * docs/benchmarks.md has the method.
 */

const SCENARIOS = {
  latency: measureLatency,
  catalogue: measureCatalogue,
  steady: createSolveScenario(20, 55),
  flood: createSolveScenario(200, 20),
  mixed: measureMixedLoad,
  dailies: measureDailies,
  pictures: measurePictures,
  pictureQueue: measurePictureQueue,
  strokes: measureStrokes,
  longGame: measureLongGame,
  signIns: measureSignIns,
  coldStart: measureColdStart,
  sharedBoard: measureSharedBoard,
  leaderboard: measureLeaderboard,
  creates: measureCreates,
  heavyUser: measureHeavyUser,
};

printMachine();
const wanted = process.argv.slice(2);
const rows: string[][] = [];
for (const [name, run] of Object.entries(SCENARIOS)) {
  if (wanted.length === 0 || wanted.includes(name)) rows.push(...(await run()));
}
printTable('Through the loopback Discord', ['Load', 'Result'], rows);
