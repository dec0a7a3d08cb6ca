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
  const { play } = props;
  const [isOpen, setOpen] = useState(false);
  const percent = play.ending?.won ? 100 : percentFilled(play.puzzle, play.marks);
  const company =
    play.company.length > 0 ? `With ${formatList(play.company, 3)}` : 'Nobody else yet';
  return (
    <header>
      <div class="about">
        <h1>{sizeOf(play.puzzle)}</h1>
        <p>{play.isShared ? company : play.difficulty}</p>
      </div>
      <p class="figures">
        <Clock play={play} />
        <span aria-hidden="true">{percent}%</span>
      </p>
      {props.children}
      <button
        type="button"
        class="quiet"
        aria-label="Settings and help"
        onClick={() => setOpen(true)}
      >
        <Icon name="settings" />
      </button>
      <progress aria-label="Cells filled" max={100} value={percent} />
      {isOpen && <Settings {...props} onClose={() => setOpen(false)} />}
    </header>
  );
}

function Clock({ play: { startedAt, ending } }: { play: Play }): JSX.Element {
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
