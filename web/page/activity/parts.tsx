import type { ComponentChildren, JSX } from 'preact';
import type { MenuChoice } from '../../protocol.ts';
import type { LoungeProps } from './activity-props.ts';

/** A button that sends a menu choice, and looks busy until the server answers. */
export function ChoiceButton({
  lounge: activity,
  state,
  choice,
  children,
}: LoungeProps & { choice: MenuChoice; children: ComponentChildren }): JSX.Element {
  return (
    <button
      type="button"
      disabled={state.outage !== undefined}
      aria-busy={JSON.stringify(state.asking) === JSON.stringify(choice)}
      onClick={() => activity.choose(choice)}
    >
      {children}
    </button>
  );
}
