import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { PERIOD_TITLES, PERIODS, type PeriodName } from '../../../src/daily/standing-words.ts';
import { Dialog } from '../ui/dialog.tsx';
import type { LoungeProps } from './activity-props.ts';
import { Trouble } from './error-alert.tsx';

export function Standings({ onClose, ...props }: LoungeProps & { onClose(): void }): JSX.Element {
  const { lounge: activity, state } = props;
  const { places: leaderboard, asking: pendingChoice } = state;
  const [selectedPeriod, setSelectedPeriod] = useState<PeriodName>('today');
  const selectPeriod = (period: PeriodName): void => {
    if (pendingChoice) return;
    setSelectedPeriod(period);
    activity.choose({ kind: 'standings', period });
  };
  return (
    <Dialog title="This server’s standings" dismissLabel="Back to the board" onClose={onClose}>
      <div class="buttons">
        {PERIODS.map((period) => (
          <button
            key={period}
            type="button"
            class={period === selectedPeriod ? 'primary' : undefined}
            aria-pressed={period === selectedPeriod}
            onClick={() => selectPeriod(period)}
          >
            {PERIOD_TITLES[period]}
          </button>
        ))}
      </div>
      <ol class="places" aria-busy={pendingChoice !== undefined}>
        {leaderboard?.map(({ place, name, record, isOwn }) => (
          <li key={place} aria-current={isOwn}>
            <span>{place}</span>
            <bdi>{name}</bdi>
            <span class="faint">{record}</span>
          </li>
        ))}
      </ol>
      {leaderboard?.length === 0 && <p>Nobody has solved the daily yet.</p>}
      <Trouble {...props} />
    </Dialog>
  );
}
