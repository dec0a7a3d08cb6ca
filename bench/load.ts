import { dailies } from './load/dailies.ts';
import { pictures } from './load/pictures.ts';
import { latency, mixed, solves } from './load/scenarios.ts';
import { signIns } from './load/sign-ins.ts';
import { longGame, strokes } from './load/strokes.ts';
import { coldStart, creates, leaderboard, sharedBoard } from './load/waiting.ts';
import { machine, table } from './report.ts';

/**
 * Measures the built bot under load. Run it with `npm run bench:load -- [SCENARIO...]`.
 * docs/benchmarks.md has the method.
 */

const SCENARIOS = {
  latency,
  steady: solves(20, 55),
  flood: solves(200, 20),
  mixed,
  dailies,
  pictures,
  strokes,
  longGame,
  signIns,
  coldStart,
  sharedBoard,
  leaderboard,
  creates,
};

machine();
const wanted = process.argv.slice(2);
const rows: string[][] = [];
for (const [name, run] of Object.entries(SCENARIOS)) {
  if (wanted.length === 0 || wanted.includes(name)) rows.push(...(await run()));
}
table('Through the loopback Discord', ['Load', 'Result'], rows);
