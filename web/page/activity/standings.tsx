import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { PERIOD_TITLES, PERIODS, type PeriodName } from '../../../src/daily/standing-words.ts';
import { Dialog } from '../ui/dialog.tsx';
import { type LoungeProps, Trouble } from './parts.tsx';

export function Standings({ onClose, ...props }: LoungeProps & { onClose(): void }): JSX.Element {
  const { lounge, state } = props;
  const { places, asking } = state;
  const [shown, setShown] = useState<PeriodName>('today');
  const show = (period: PeriodName): void => {
    if (asking) return;
    setShown(period);
    lounge.choose({ kind: 'standings', period });
  };
  return (
    <Dialog title="This server’s standings" dismiss="Back to the board" onClose={onClose}>
      <div class="buttons">
        {PERIODS.map((period) => (
          <button
            key={period}
            type="button"
            class={period === shown ? 'primary' : undefined}
            aria-pressed={period === shown}
            onClick={() => show(period)}
          >
            {PERIOD_TITLES[period]}
          </button>
        ))}
      </div>
      <ol class="places" aria-busy={asking !== undefined}>
        {places?.map(({ place, name, record, isOwn }) => (
          <li key={place} aria-current={isOwn}>
            <span>{place}</span>
            <bdi>{name}</bdi>
            <span class="faint">{record}</span>
          </li>
        ))}
      </ol>
      {places?.length === 0 && <p>Nobody has solved the daily yet.</p>}
      <Trouble {...props} />
    </Dialog>
  );
}
