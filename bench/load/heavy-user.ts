import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../../src/util/numbers.ts';
import { Person } from '../../test/loopback/person.ts';
import { Client, linkIn, webSettings } from '../../test/support/web.ts';
import { buildSquarePuzzle } from '../square-puzzle.ts';
import { withBotProcess } from './bot-process.ts';
import { requestSolvesWhile, seedHistory } from './contention.ts';
import { prepareCostlyRequests, REQUESTS_OF_EACH_KIND } from './costly-requests.ts';
import { formatPercentileMs, type LoadScenario, timeToAnswer } from './scenario.ts';
import { timeStroke } from './strokes.ts';

const BYSTANDERS = { solvesPerSecond: 4, strokesPerSecond: 5 };
/** A kind that is soon answered is watched for this long, to give a percentile enough samples. */
const MIN_WATCH_MS = 5000;

/** One person sends ten of each costly request at once, kind after kind, while others solve and paint. */
export const measureHeavyUser: LoadScenario = async () => {
  const requests = await prepareCostlyRequests();
  return withBotProcess(
    async ({ discord, peakMemoryMb }) => {
      const painter = new Person(discord);
      const { messages } = await painter.types('/nonogram play', { puzzle: buildSquarePuzzle(20) });
      const page = await Client.open(await linkIn(painter, messages[0]));
      page.socket.setMaxListeners(0);
      const heavyUser = new Person(discord);
      const all = { solves: [] as number[], strokes: [] as number[], unsolved: 0 };
      const describe = ({ solves, strokes, unsolved }: typeof all): string =>
        `solves 95% ${formatPercentileMs(solves, 0.95)}, ${unsolved} refused; strokes 95% ${formatPercentileMs(strokes, 0.95)}; peak so far ${peakMemoryMb()} MB`;

      const rows: string[][] = [];
      for (const [kind, send] of Object.entries(requests)) {
        let isBusy = true;
        const solving = requestSolvesWhile(discord, BYSTANDERS.solvesPerSecond, () => isBusy);
        const strokeTimes: Promise<number>[] = [];
        const timer = setInterval(
          () => strokeTimes.push(timeStroke(page)),
          1000 / BYSTANDERS.strokesPerSecond,
        );
        const sent = range(REQUESTS_OF_EACH_KIND).map((n) => send(heavyUser, discord, n));
        const [answers] = await Promise.all([Promise.all(sent), sleep(MIN_WATCH_MS)]);
        isBusy = false;
        clearInterval(timer);

        const exchanges = await solving;
        const solves = exchanges.filter(({ reply }) => reply.files.length > 0).map(timeToAnswer);
        const phase = {
          solves,
          strokes: await Promise.all(strokeTimes),
          unsolved: exchanges.length - solves.length,
        };
        all.solves.push(...phase.solves);
        all.strokes.push(...phase.strokes);
        all.unsolved += phase.unsolved;
        const kinds = new Set(
          answers.map((text) => `“${text.replaceAll('*', '').split('\n')[0].slice(0, 40)}”`),
        );
        rows.push([
          `${kind} *`,
          `${describe(phase)}; answers began ${[...kinds].slice(0, 3).join(', ')}`,
        ]);
      }
      return [...rows, ['Beside all of one person’s costly requests *', describe(all)]];
    },
    seedHistory,
    await webSettings(),
  );
};
