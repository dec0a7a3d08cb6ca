import type { JSX } from 'preact';
import { longerSideOf } from '../../../src/puzzle/puzzle.ts';
import { pluralise } from '../../../src/util/text.ts';
import type { Notice } from '../../protocol.ts';
import type { Play, State } from '../game/state.ts';
import { EndingText } from './ending.tsx';

/** On a touch screen, the instructions for a larger puzzle mention zooming. */
const MAX_SIDE_WITHOUT_ZOOM = 15;

/** The page's only ARIA live region, for connection errors, notices, hints and the ending. */
export function Status({ state }: { state: State }): JSX.Element {
  const { play: game } = state;
  const notice = chooseNotice(state);
  return (
    <div class="status" role="status">
      {game?.ending && <EndingText ending={game.ending} hintsUsed={game.hintsUsed} />}
      {notice && <p class={notice.tone}>{notice.text}</p>}
    </div>
  );
}

function chooseNotice({
  play: game,
  outage: disconnection,
  unsaved: unsavedCount,
  notice,
}: State): Notice | undefined {
  const plain = (text: string): Notice => ({ text, tone: 'plain' });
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

function describeControls({ puzzle }: Play): string {
  if (!matchMedia('(pointer: coarse)').matches) return 'Drag to fill. Right click to cross.';
  const isLarge = longerSideOf(puzzle) > MAX_SIDE_WITHOUT_ZOOM;
  return `Drag to fill. Press and hold to cross.${isLarge ? ' Pinch to zoom.' : ''}`;
}
