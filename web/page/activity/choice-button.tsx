import type { ComponentChildren, JSX } from 'preact';
import type { MenuChoice } from '../../protocol.ts';
import type { ActivityProps } from './activity-props.ts';

/** A button that sends a menu choice, and looks busy until the server answers. */
export function ChoiceButton({
  activity,
  state,
  choice,
  children,
}: ActivityProps & { choice: MenuChoice; children: ComponentChildren }): JSX.Element {
  return (
    <button
      type="button"
      disabled={state.disconnection !== undefined}
      aria-busy={JSON.stringify(state.pendingChoice) === JSON.stringify(choice)}
      onClick={() => activity.choose(choice)}
    >
      {children}
    </button>
  );
}
