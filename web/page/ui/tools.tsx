import type { JSX } from 'preact';
import { colourName } from '../../../src/formats/palette.ts';
import { isColoured } from '../../../src/puzzle/puzzle.ts';
import { capitalise } from '../../../src/util/text.ts';
import { inkStyle, letterOf } from '../board/colour-style.ts';
import { Icon, type IconName } from './icon.tsx';
import type { Props } from './props.ts';

export function Tools({ session, state: { tool }, play: game }: Props): JSX.Element {
  const renderButton = (
    name: IconName,
    attributes: JSX.IntrinsicElements['button'],
  ): JSX.Element => (
    <button type="button" class="tool" {...attributes}>
      <Icon name={name} />
      {capitalise(name)}
    </button>
  );
  return (
    <>
      {isColoured(game.puzzle) && (
        <fieldset class="palette" aria-label="Colours">
          {game.puzzle.colours.map((colour, i) => (
            <button
              key={colour.letter}
              type="button"
              style={inkStyle(colour.rgb)}
              aria-label={colourName(colour)}
              aria-pressed={tool.kind === 'fill' && tool.colour === i + 1}
              onClick={() => session.pick({ kind: 'fill', colour: i + 1 })}
            >
              {letterOf(colour)}
            </button>
          ))}
        </fieldset>
      )}
      <div class="tools">
        <fieldset class="switch" aria-label="Tool">
          {(['fill', 'cross', 'erase'] as const).map((kind) =>
            renderButton(kind, {
              'aria-pressed': tool.kind === kind,
              onClick: () => session.pick({ kind }),
            }),
          )}
        </fieldset>
        {renderButton('pencil', {
          'aria-pressed': tool.isPencil,
          onClick: () => session.pick({ isPencil: !tool.isPencil }),
        })}
        {renderButton('undo', {
          'aria-disabled': game.done === 0,
          onClick: () => session.act({ kind: 'undo' }),
        })}
        {renderButton('redo', {
          'aria-disabled': game.done === game.made,
          onClick: () => session.act({ kind: 'redo' }),
        })}
      </div>
    </>
  );
}
