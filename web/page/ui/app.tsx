import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Session } from '../game/session.ts';
import { Actions } from './actions.tsx';
import { EndingActions } from './ending.tsx';
import { Stage } from './stage.tsx';
import { Status } from './status.tsx';
import { Tools } from './tools.tsx';

export function App({ session }: { session: Session }): JSX.Element {
  const [state, setState] = useState(session.state);
  useLayoutEffect(() => session.watch(setState), [session]);
  const { play, preferences } = state;
  useLayoutEffect(() => {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const apply = (): void => {
      const isDark = preferences.theme === 'system' ? system.matches : preferences.theme === 'dark';
      document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    };
    apply();
    system.addEventListener('change', apply);
    return () => system.removeEventListener('change', apply);
  }, [preferences.theme]);

  const props = play && { session, state, play };
  return (
    <main class={play ? 'playing' : 'waiting'}>
      {props ? <Stage {...props} /> : <h1>Nonogram</h1>}
      <div class="panel">
        <Status state={state} />
        {props && !play.ending && <Tools {...props} />}
        {props && (play.ending ? <EndingActions {...props} /> : <Actions {...props} />)}
      </div>
    </main>
  );
}
