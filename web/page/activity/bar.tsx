import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Menu } from './menu.tsx';
import type { LoungeProps } from './parts.tsx';
import { PeerChip } from './peer.tsx';
import { Standings } from './standings.tsx';

/** Other games, the standings, and everyone else who is here. */
export function Bar(props: LoungeProps): JSX.Element {
  const { lounge, state } = props;
  const [open, setOpen] = useState<'menu' | 'standings'>();
  const onClose = (): void => setOpen(undefined);
  const others = state.peers
    .filter(({ where }) => where !== 'here')
    .sort((a, b) => Number(b.where === 'racing') - Number(a.where === 'racing'));
  const showStandings = (): void => {
    lounge.choose({ kind: 'standings', period: 'today' });
    setOpen('standings');
  };
  return (
    <nav aria-label="Games and people">
      <button type="button" onClick={() => setOpen('menu')}>
        Games
      </button>
      {state.isInServer && (
        <button type="button" onClick={showStandings}>
          Standings
        </button>
      )}
      <ul class="peers" aria-label="Others here">
        {others.map((peer) => (
          <PeerChip key={peer.userId} peer={peer} {...props} />
        ))}
      </ul>
      {open === 'menu' && <Menu {...props} onClose={onClose} />}
      {open === 'standings' && <Standings {...props} onClose={onClose} />}
    </nav>
  );
}
