import type { ComponentChildren, JSX } from 'preact';
import type { GameSession } from '../game/game-session.ts';
import { ActionButtons } from './action-buttons.tsx';
import { BoardStage } from './board-stage.tsx';
import { EndingButtons } from './ending.tsx';
import type { GameProps } from './game-props.ts';
import { useObservableState, useTheme } from './hooks.ts';
import { StatusRegion } from './status-region.tsx';
import { Toolbar } from './toolbar.tsx';

/** The whole screen for one game. `children` go in a bar above the board. */
export function GameScreen({
  session,
  children,
}: {
  session: GameSession;
  children?: ComponentChildren;
}): JSX.Element {
  const state = useObservableState(session);
  const { game, preferences } = state;
  useTheme(preferences.theme);

  const props: GameProps | undefined = game && { session, state, game };
  return (
    <main class={game ? 'playing' : 'waiting'}>
      {children}
      {props ? <BoardStage {...props} /> : <h1>Nonogram</h1>}
      <div class="panel">
        <StatusRegion state={state} />
        {props && !props.game.ending && <Toolbar {...props} />}
        {props && (props.game.ending ? <EndingButtons {...props} /> : <ActionButtons {...props} />)}
      </div>
    </main>
  );
}
