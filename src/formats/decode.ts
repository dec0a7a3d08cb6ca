import { LIMITS, megabytes } from '../puzzle/limits.ts';
import { type Failure, fail, ok, type Result } from '../util/result.ts';
import { adviceOn, adviceOnDocument } from './signature.ts';

export const TOO_MUCH_TEXT: Failure = fail(
  `That is more text than the limit of ${megabytes(LIMITS.textBytes)}.`,
);

/** Text with no byte-order mark or end-of-file mark, and `\n` for every kind of line ending. */
export function cleanText(text: string): string {
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replace(/\r{0,2}\n|[\r\v\f\u0085\u2028\u2029]/g, '\n');
}

/** A text file's content, whichever way it was saved. */
export function decodeText(bytes: Uint8Array): Result<string> {
  const advice = adviceOn(bytes) ?? adviceOnDocument(bytes);
  if (advice) return fail(advice);
  if (bytes.length > LIMITS.textBytes) return TOO_MUCH_TEXT;
  const text = decodeAs(utf16Order(bytes) ?? 'utf-8', bytes) ?? decodeLegacy(bytes);
  if (!text.includes('\0')) return ok(cleanText(text));
  return fail(
    'That is not a text file. I read clues as text, or from a PNG, JPEG or WebP picture.',
  );
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, or else by the zero bytes that digits have in UTF-16. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number =>
    head.filter((b, i) => b === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

/** Digits are the same in every code page, so a wrong guess can spoil only a title. */
function decodeLegacy(bytes: Uint8Array): string {
  const western = new TextDecoder('windows-1252').decode(bytes);
  const declared = /^<\?xml[^>]{0,80}encoding=["']([\w-]+)/.exec(western)?.[1];
  // Western words have an accented letter here and there; Cyrillic words have nothing else.
  const guess = declared ?? (/[\xc0-\xff]{4}/.test(western) ? 'windows-1251' : undefined);
  return (guess && !/^utf/i.test(guess) && decodeAs(guess, bytes)) || western;
}
