import type { ComponentChildren, JSX } from 'preact';
import type { Session } from '../game/session.ts';
import { Actions } from './actions.tsx';
import { EndingActions } from './ending.tsx';
import { useTheme, useWatched } from './hooks.ts';
import { Stage } from './stage.tsx';
import { Status } from './status.tsx';
import { Tools } from './tools.tsx';

/** One game. Its `children` go in a bar above it. */
export function App({
  session,
  children,
}: {
  session: Session;
  children?: ComponentChildren;
}): JSX.Element {
  const state = useWatched(session);
  const { play, preferences } = state;
  useTheme(preferences.theme);

  const props = play && { session, state, play };
  return (
    <main class={play ? 'playing' : 'waiting'}>
      {children}
      {props ? <Stage {...props} /> : <h1>Nonogram</h1>}
      <div class="panel">
        <Status state={state} />
        {props && !play.ending && <Tools {...props} />}
        {props && (play.ending ? <EndingActions {...props} /> : <Actions {...props} />)}
      </div>
    </main>
  );
}
