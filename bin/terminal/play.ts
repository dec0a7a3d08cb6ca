import { issueToken } from '../../src/play/links.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { fitsOn, MOST_SIDE } from '../../src/play/sizes.ts';
import { startFreePlay, startOrResume } from '../../src/play/start.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import type { Player } from '../../src/services/player.ts';
import { savePuzzle } from '../../src/store/puzzles.ts';
import { serveBoard } from '../../web/server/server.ts';
import type { WebServices } from '../../web/server/services.ts';
import { explainListenError } from '../listen.ts';
import { localServices } from '../local-services.ts';
import { accepted, EXIT, Refusal } from './exit.ts';
import { readPuzzleAndGrid } from './local-jobs.ts';
import { stopSignal } from './signals.ts';

interface PlayFlags {
  readonly port?: number;
  readonly open: boolean;
}

const PLAYER: Player = { userId: 'you', guildId: null, channelId: null };

/** Serves a single-player board on 127.0.0.1 until the process is told to stop. */
export async function runPlay(file: string | undefined, flags: PlayFlags): Promise<number> {
  const services = await localServices();
  const { id } =
    file === undefined
      ? accepted(await startFreePlay(services, PLAYER, { mostSize: MOST_SIDE.page }, false))
      : await startGameFromFile(services, file);
  const homeToken = (): Promise<string> => issueToken(services, PLAYER, id);
  const address = { host: '127.0.0.1', port: flags.port ?? 0 };
  const server = await serveBoard(services, { ...address, homeToken }).catch((error: Error) => {
    throw new Refusal(explainListenError(error, { ...address, portSetting: '--port' }).message);
  });

  const stopped = stopSignal();
  console.log(`The board is at ${server.url}/\nThe game lasts until you press Ctrl+C.`);
  if (flags.open) await openInBrowser(server.url);
  await stopped;
  services.jobs.stop();
  await server.close();
  return EXIT.done;
}

async function startGameFromFile(services: WebServices, file: string): Promise<SavedGame> {
  const { puzzle, grid } = await readPuzzleAndGrid(file);
  if (!fitsOn('page', puzzle)) {
    const { page } = MOST_SIDE;
    throw new Refusal(`That puzzle is ${sizeOf(puzzle)}, and a board holds ${page}×${page}.`);
  }
  const id = await savePuzzle(services.db, puzzle, services.now());
  const saved = await startOrResume(services, PLAYER, { id, puzzle }, false, grid);
  if (!saved.ok) throw new Refusal(saved.error.replace('/nonogram', 'nonogram'));
  return saved.value;
}

async function openInBrowser(url: string): Promise<void> {
  const reportFailure = (): void =>
    console.error('I could not open a browser. Please open that address.');
  const { default: open } = await import('open');
  await open(url).then((browser) => browser.on('error', reportFailure), reportFailure);
}
