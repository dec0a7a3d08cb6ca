import type { JSX } from 'preact';
import { formatClock, pluralise } from '../../../src/util/text.ts';
import type { Peer } from '../../protocol.ts';
import { ChoiceButton, type LoungeProps } from './parts.tsx';

function progressOf({ percent, end }: Peer): string {
  if (!end) return `${percent}%`;
  if (!end.won) return 'gave up';
  return `✓ ${formatClock(end.ms)}${end.hintsUsed > 0 ? `, ${pluralise(end.hintsUsed, 'hint')}` : ''}`;
}

/** A rival's progress; or, for someone on another puzzle, the way to join or race them. */
export function PeerChip({ peer, ...props }: LoungeProps & { peer: Peer }): JSX.Element {
  const { userId, name, where, isShared, size } = peer;
  if (where === 'racing' && !isShared) {
    return (
      <li class="rival" style={{ '--done': `${peer.percent}%` }}>
        <bdi>{name}</bdi> <b>{progressOf(peer)}</b>
      </li>
    );
  }
  return (
    <li>
      <ChoiceButton {...props} choice={{ kind: isShared ? 'join' : 'race', userId }}>
        {isShared ? 'Join' : 'Race'} <bdi>{name}</bdi> <span class="faint">{size}</span>
      </ChoiceButton>
    </li>
  );
}
