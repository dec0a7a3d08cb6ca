import type { JSX } from 'preact';
import { longerSideOf } from '../../../src/puzzle/puzzle.ts';
import { pluralise } from '../../../src/util/text.ts';
import type { Notice } from '../../protocol.ts';
import type { Play, State } from '../game/state.ts';
import { EndingText } from './ending.tsx';

const MOST_UNZOOMED = 15;

/** The page's one live region: whatever there is to say just now. */
export function Status({ state }: { state: State }): JSX.Element {
  const { play } = state;
  const notice = noticeIn(state);
  return (
    <div class="status" role="status">
      {play?.ending && <EndingText ending={play.ending} hintsUsed={play.hintsUsed} />}
      {notice && <p class={notice.tone}>{notice.text}</p>}
    </div>
  );
}

function noticeIn({ play, outage, unsaved, notice }: State): Notice | undefined {
  const plain = (text: string): Notice => ({ text, tone: 'plain' });
  if (outage?.final) return play?.ending ? undefined : { text: outage.reason ?? '', tone: 'bad' };
  if (outage) {
    const kept = unsaved > 0 ? ` ${pluralise(unsaved, 'move')} will be sent when it is back.` : '';
    return { text: `${outage.reason ?? 'No connection.'} Trying again…${kept}`, tone: 'bad' };
  }
  if (!play) return plain('Opening the board…');
  if (notice || play.ending) return notice;
  if (play.hint) return plain(play.hint.text);
  return play.made === 0 ? { text: firstWords(play), tone: 'faint' } : undefined;
}

function firstWords({ puzzle }: Play): string {
  if (!matchMedia('(pointer: coarse)').matches) return 'Drag to fill. Right click to cross.';
  const isLarge = longerSideOf(puzzle) > MOST_UNZOOMED;
  return `Drag to fill. Press and hold to cross.${isLarge ? ' Pinch to zoom.' : ''}`;
}
