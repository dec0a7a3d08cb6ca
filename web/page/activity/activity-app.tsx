import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { storedPreferences } from '../game/session.ts';
import { App } from '../ui/app.tsx';
import { useTheme, useWatched } from '../ui/hooks.ts';
import { Bar } from './bar.tsx';
import type { Lounge, LoungeState } from './lounge.ts';

/** The page inside Discord: the same game, under a bar that leads to other games and people. */
export function ActivityApp({ lounge }: { lounge: Lounge }): JSX.Element {
  const state = useWatched(lounge);
  const { game, isTile } = state;
  useLayoutEffect(
    () => void document.documentElement.toggleAttribute('data-tile', isTile),
    [isTile],
  );
  if (!game) return <Entrance lounge={lounge} outage={state.outage} />;
  return (
    <App key={game.token} session={game.session}>
      <Bar lounge={lounge} state={state} />
    </App>
  );
}

function Entrance({
  lounge,
  outage,
}: {
  lounge: Lounge;
  outage: LoungeState['outage'];
}): JSX.Element {
  useTheme(storedPreferences().theme);
  return (
    <main class="waiting">
      <h1>Nonogram</h1>
      <div class="panel">
        <div class="status" role="status">
          {outage?.final ? (
            <p class="bad">
              {outage.reason} You can also use /nonogram play, and press “Open the board” on its
              message.
            </p>
          ) : (
            <p>{outage?.reason ? `${outage.reason} Trying again…` : 'Opening the board…'}</p>
          )}
        </div>
        {outage?.final && (
          <button type="button" class="primary" onClick={() => lounge.retry()}>
            Try again
          </button>
        )}
      </div>
    </main>
  );
}
