import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { FREE_SIZES } from '../../protocol.ts';
import { Dialog } from '../ui/dialog.tsx';
import { ChoiceButton, type LoungeProps, Trouble } from './parts.tsx';
import { PeerChip } from './peer.tsx';

export function Menu({ onClose, ...props }: LoungeProps & { onClose(): void }): JSX.Element {
  const { lounge, state } = props;
  const [together, setTogether] = useState(false);
  const others = state.peers.filter(({ where }) => where !== 'here');
  // Choosing the game that is open already brings a new link, and nothing else.
  const link = useRef(state.game?.link);
  useEffect(() => {
    if (state.game?.link !== link.current) onClose();
  }, [state.game?.link]);
  return (
    <Dialog title="Games" dismiss="Back to the board" onClose={onClose}>
      <div class="buttons">
        <ChoiceButton {...props} choice={{ kind: 'daily' }}>
          Today’s daily
        </ChoiceButton>
      </div>
      <h3>Free play</h3>
      <div class="buttons sizes">
        {FREE_SIZES.map((size) => (
          <ChoiceButton key={size} {...props} choice={{ kind: 'free', size, together }}>
            {size}×{size}
          </ChoiceButton>
        ))}
      </div>
      <label>
        <input
          type="checkbox"
          checked={together}
          onChange={({ currentTarget }) => setTogether(currentTarget.checked)}
        />
        Let others here join my board
      </label>
      {others.length > 0 && (
        <ul class="peers" aria-label="Others here">
          {others.map((peer) => (
            <PeerChip key={peer.userId} peer={peer} {...props} />
          ))}
        </ul>
      )}
      <Trouble {...props} />
      <div class="buttons">
        <button type="button" onClick={() => lounge.openInBrowser()}>
          Open this game in a browser
        </button>
      </div>
    </Dialog>
  );
}
