import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { storedPreferences } from '../game/session.ts';
import type { Disconnection } from '../game/state.ts';
import { App } from '../ui/app.tsx';
import { useTheme, useWatched } from '../ui/hooks.ts';
import { Bar } from './bar.tsx';
import type { Lounge } from './lounge.ts';

/** The page inside Discord: the usual game screen, with the Activity's bar above it. */
export function ActivityApp({ lounge: activity }: { lounge: Lounge }): JSX.Element {
  const state = useWatched(activity);
  const { game, isTile } = state;
  useLayoutEffect(
    () => void document.documentElement.toggleAttribute('data-tile', isTile),
    [isTile],
  );
  if (!game) return <ConnectingScreen activity={activity} disconnection={state.outage} />;
  return (
    <App key={game.token} session={game.session}>
      <Bar lounge={activity} state={state} />
    </App>
  );
}

/** Shown until the first game opens, or if signing in fails. */
function ConnectingScreen({
  activity,
  disconnection,
}: {
  activity: Lounge;
  disconnection: Disconnection | undefined;
}): JSX.Element {
  useTheme(storedPreferences().theme);
  return (
    <main class="waiting">
      <h1>Nonogram</h1>
      <div class="panel">
        <div class="status" role="status">
          {disconnection?.final ? (
            <p class="bad">
              {disconnection.reason} You can also use /nonogram play, and press “Open the board” on
              its message.
            </p>
          ) : (
            <p>
              {disconnection?.reason
                ? `${disconnection.reason} Trying again…`
                : 'Opening the board…'}
            </p>
          )}
        </div>
        {disconnection?.final && (
          <button type="button" class="primary" onClick={() => activity.retry()}>
            Try again
          </button>
        )}
      </div>
    </main>
  );
}
