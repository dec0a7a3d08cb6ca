import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LoungeProps } from './activity-props.ts';
import { Menu } from './menu.tsx';
import { PeerChip } from './peer.tsx';
import { Standings } from './standings.tsx';

/** The bar above the board: the Games and Standings buttons, and the players on other boards. */
export function Bar(props: LoungeProps): JSX.Element {
  const { lounge: activity, state } = props;
  const [openDialog, setOpenDialog] = useState<'menu' | 'standings'>();
  const onClose = (): void => setOpenDialog(undefined);
  const others = state.peers
    .filter(({ where }) => where !== 'here')
    .sort((a, b) => Number(b.where === 'racing') - Number(a.where === 'racing'));
  const showStandings = (): void => {
    activity.choose({ kind: 'standings', period: 'today' });
    setOpenDialog('standings');
  };
  return (
    <nav aria-label="Games and people">
      <button type="button" onClick={() => setOpenDialog('menu')}>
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
      {openDialog === 'menu' && <Menu {...props} onClose={onClose} />}
      {openDialog === 'standings' && <Standings {...props} onClose={onClose} />}
    </nav>
  );
}
