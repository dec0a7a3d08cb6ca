export interface HttpOptions extends Omit<RequestInit, 'signal'> {
  /** The time for the whole request, up to the last byte of the body. */
  readonly timeoutMs: number;
  readonly maxBytes?: number;
  readonly signal?: AbortSignal;
}

export interface HttpResponse extends Pick<Response, 'ok' | 'status' | 'headers'> {
  readonly body: Buffer;
}

export class BodyTooLargeError extends Error {
  override readonly name = 'BodyTooLargeError';
}

/**
 * Makes a request and reads its whole body, whatever the status. Rejects with a `TimeoutError` at
 * the deadline, with the signal's reason if it aborts, or with a `BodyTooLargeError`.
 */
export async function sendHttpRequest(
  url: string,
  { timeoutMs, maxBytes = Infinity, signal: callerSignal, ...init }: HttpOptions,
): Promise<HttpResponse> {
  callerSignal?.throwIfAborted();
  // Not AbortSignal.any with AbortSignal.timeout: Node 20 can garbage-collect that timeout.
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (): void => controller.abort(callerSignal?.reason);
  callerSignal?.addEventListener('abort', abort);
  const timer = setTimeout(
    () => controller.abort(new DOMException('The request timed out', 'TimeoutError')),
    timeoutMs,
  );

  const chunks: Uint8Array[] = [];
  let size = 0;
  const write = (chunk: Uint8Array): void => {
    size += chunk.length;
    if (size > maxBytes) throw new BodyTooLargeError(`The body is over ${maxBytes} bytes`);
    chunks.push(chunk);
  };
  try {
    const { ok, status, headers, body } = await fetch(url, { ...init, signal });
    // fetch follows its signal through a weak reference, which can be collected once the headers
    // have arrived. So the body is given the signal directly.
    await body?.pipeTo(new WritableStream({ write }), { signal });
    return { ok, status, headers, body: Buffer.concat(chunks) };
  } finally {
    clearTimeout(timer);
    callerSignal?.removeEventListener('abort', abort);
  }
}
