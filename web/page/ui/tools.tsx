import type { JSX } from 'preact';
import { colourName } from '../../../src/formats/palette.ts';
import { isColoured } from '../../../src/puzzle/puzzle.ts';
import { capitalise } from '../../../src/util/text.ts';
import { inkStyle, letterOf } from '../board/dom.ts';
import { Icon, type IconName } from './icon.tsx';
import type { Props } from './props.ts';

export function Tools({ session, state: { tool }, play }: Props): JSX.Element {
  const button = (name: IconName, more: JSX.IntrinsicElements['button']): JSX.Element => (
    <button type="button" class="tool" {...more}>
      <Icon name={name} />
      {capitalise(name)}
    </button>
  );
  return (
    <>
      {isColoured(play.puzzle) && (
        <fieldset class="palette" aria-label="Colours">
          {play.puzzle.colours.map((colour, i) => (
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
            button(kind, {
              'aria-pressed': tool.kind === kind,
              onClick: () => session.pick({ kind }),
            }),
          )}
        </fieldset>
        {button('pencil', {
          'aria-pressed': tool.isPencil,
          onClick: () => session.pick({ isPencil: !tool.isPencil }),
        })}
        {button('undo', {
          'aria-disabled': play.done === 0,
          onClick: () => session.act({ kind: 'undo' }),
        })}
        {button('redo', {
          'aria-disabled': play.done === play.made,
          onClick: () => session.act({ kind: 'redo' }),
        })}
      </div>
    </>
  );
}
