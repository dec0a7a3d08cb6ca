import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { percentFilled } from '../../../src/play/marks.ts';
import { sizeOf } from '../../../src/puzzle/puzzle.ts';
import { formatClock, formatList } from '../../../src/util/text.ts';
import type { Play } from '../game/state.ts';
import { Icon } from './icon.tsx';
import type { Props } from './props.ts';
import { Settings } from './settings.tsx';

export function Header(props: Props & { children?: ComponentChildren }): JSX.Element {
  const { play: game } = props;
  const [isSettingsOpen, setSettingsOpen] = useState(false);
  const percent = game.ending?.won ? 100 : percentFilled(game.puzzle, game.marks);
  const companyText =
    game.company.length > 0 ? `With ${formatList(game.company, 3)}` : 'Nobody else yet';
  return (
    <header>
      <div class="about">
        <h1>{sizeOf(game.puzzle)}</h1>
        <p>{game.isShared ? companyText : game.difficulty}</p>
      </div>
      <p class="figures">
        <Clock game={game} />
        <span aria-hidden="true">{percent}%</span>
      </p>
      {props.children}
      <button
        type="button"
        class="quiet"
        aria-label="Settings and help"
        onClick={() => setSettingsOpen(true)}
      >
        <Icon name="settings" />
      </button>
      <progress aria-label="Cells filled" max={100} value={percent} />
      {isSettingsOpen && <Settings {...props} onClose={() => setSettingsOpen(false)} />}
    </header>
  );
}

function Clock({ game: { startedAt, ending } }: { game: Play }): JSX.Element {
  const [, setNow] = useState(0);
  const isRunning = !ending;
  useEffect(() => {
    const timer = isRunning ? setInterval(() => setNow(Date.now()), 1000) : undefined;
    return () => clearInterval(timer);
  }, [isRunning]);
  return (
    <span role="timer" aria-label="Time">
      {formatClock(ending?.ms ?? Date.now() - startedAt)}
    </span>
  );
}
