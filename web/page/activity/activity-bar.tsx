import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ActivityProps } from './activity-props.ts';
import { GamesDialog } from './games-dialog.tsx';
import { PeerChip } from './peer-chip.tsx';
import { StandingsDialog } from './standings-dialog.tsx';

/** The bar above the board: the Games and Standings buttons, and the players on other boards. */
export function ActivityBar(props: ActivityProps): JSX.Element {
  const { activity, state } = props;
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
      {openDialog === 'menu' && <GamesDialog {...props} onClose={onClose} />}
      {openDialog === 'standings' && <StandingsDialog {...props} onClose={onClose} />}
    </nav>
  );
}
