import type { ComponentChildren, JSX } from 'preact';
import type { MenuChoice } from '../../protocol.ts';
import type { Lounge, LoungeState } from './lounge.ts';

export interface LoungeProps {
  readonly lounge: Lounge;
  readonly state: LoungeState;
}

export function ChoiceButton({
  lounge,
  state,
  choice,
  children,
}: LoungeProps & { choice: MenuChoice; children: ComponentChildren }): JSX.Element {
  return (
    <button
      type="button"
      disabled={state.outage !== undefined}
      aria-busy={JSON.stringify(state.asking) === JSON.stringify(choice)}
      onClick={() => lounge.choose(choice)}
    >
      {children}
    </button>
  );
}

/** Why the last choice came to nothing, or why none can be made. */
export function Trouble({ lounge, state: { outage, refusal } }: LoungeProps): JSX.Element {
  const text = outage
    ? `${outage.reason ?? 'No connection.'}${outage.final ? '' : ' Trying again…'}`
    : refusal;
  return (
    <div class="bad" role="alert">
      {text}{' '}
      {outage?.final && (
        <button type="button" onClick={() => lounge.retry()}>
          Try again
        </button>
      )}
    </div>
  );
}
