import type { JSX } from 'preact';
import { longerSideOf } from '../../../src/puzzle/puzzle.ts';
import { pluralise } from '../../../src/util/text.ts';
import type { StatusNotice } from '../../protocol.ts';
import type { ClientGame, GameSessionState } from '../game/state.ts';
import { EndingSummary } from './ending.tsx';

/** On a touch screen, the instructions for a larger puzzle mention zooming. */
const MAX_SIDE_WITHOUT_ZOOM = 15;

/** The page's only ARIA live region, for connection errors, notices, hints and the ending. */
export function StatusRegion({ state }: { state: GameSessionState }): JSX.Element {
  const { game } = state;
  const notice = chooseNotice(state);
  return (
    <div class="status" role="status">
      {game?.ending && <EndingSummary ending={game.ending} hintsUsed={game.hintsUsed} />}
      {notice && <p class={notice.tone}>{notice.text}</p>}
    </div>
  );
}

function chooseNotice({
  game,
  disconnection,
  unsavedCount,
  notice,
}: GameSessionState): StatusNotice | undefined {
  const plain = (text: string): StatusNotice => ({ text, tone: 'plain' });
  if (disconnection?.final)
    return game?.ending ? undefined : { text: disconnection.reason ?? '', tone: 'bad' };
  if (disconnection) {
    const unsavedText =
      unsavedCount > 0 ? ` ${pluralise(unsavedCount, 'move')} will be sent when it is back.` : '';
    return {
      text: `${disconnection.reason ?? 'No connection.'} Trying again…${unsavedText}`,
      tone: 'bad',
    };
  }
  if (!game) return plain('Opening the board…');
  if (notice || game.ending) return notice;
  if (game.hint) return plain(game.hint.text);
  return game.made === 0 ? { text: describeControls(game), tone: 'faint' } : undefined;
}

function describeControls({ puzzle }: ClientGame): string {
  if (!matchMedia('(pointer: coarse)').matches) return 'Drag to fill. Right click to cross.';
  const isLarge = longerSideOf(puzzle) > MAX_SIDE_WITHOUT_ZOOM;
  return `Drag to fill. Press and hold to cross.${isLarge ? ' Pinch to zoom.' : ''}`;
}
