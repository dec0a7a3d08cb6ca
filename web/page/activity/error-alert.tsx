import type { JSX } from 'preact';
import type { ActivityProps } from './activity-props.ts';

/** Says why the last choice failed, or why there is no connection. */
export function ErrorAlert({
  activity,
  state: { disconnection, refusal },
}: ActivityProps): JSX.Element {
  const text = disconnection
    ? `${disconnection.reason ?? 'No connection.'}${disconnection.final ? '' : ' Trying again…'}`
    : refusal;
  return (
    <div class="bad" role="alert">
      {text}{' '}
      {disconnection?.final && (
        <button type="button" onClick={() => activity.retry()}>
          Try again
        </button>
      )}
    </div>
  );
}
