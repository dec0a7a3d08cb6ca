import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly title: string;
  /** The label of the button that closes it. */
  readonly dismiss: string;
  readonly onClose: () => void;
  /** A second button, which also closes it. */
  readonly confirm?: { readonly label: string; readonly run: () => void };
  readonly children: ComponentChildren;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, dismiss, onClose, confirm, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  const agree = (): void => {
    close();
    confirm?.run();
  };
  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby={heading}>
      <h2 id={heading}>{title}</h2>
      {children}
      <div class="buttons">
        <button type="button" onClick={close}>
          {dismiss}
        </button>
        {confirm && (
          <button type="button" class="danger" onClick={agree}>
            {confirm.label}
          </button>
        )}
      </div>
    </dialog>
  );
}
