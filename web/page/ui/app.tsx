import type { ComponentChildren, JSX } from 'preact';
import type { Session } from '../game/session.ts';
import { Actions } from './actions.tsx';
import { EndingActions } from './ending.tsx';
import { useTheme, useWatched } from './hooks.ts';
import type { Props } from './props.ts';
import { Stage } from './stage.tsx';
import { Status } from './status.tsx';
import { Tools } from './tools.tsx';

/** The whole screen for one game. `children` go in a bar above the board. */
export function App({
  session,
  children,
}: {
  session: Session;
  children?: ComponentChildren;
}): JSX.Element {
  const state = useWatched(session);
  const { play: game, preferences } = state;
  useTheme(preferences.theme);

  const props: Props | undefined = game && { session, state, play: game };
  return (
    <main class={game ? 'playing' : 'waiting'}>
      {children}
      {props ? <Stage {...props} /> : <h1>Nonogram</h1>}
      <div class="panel">
        <Status state={state} />
        {props && !props.play.ending && <Tools {...props} />}
        {props && (props.play.ending ? <EndingActions {...props} /> : <Actions {...props} />)}
      </div>
    </main>
  );
}
