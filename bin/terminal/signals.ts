/**
 * Resolves at the first request to stop. A second one ends the process in the usual way. Windows
 * has no SIGTERM, so a process manager there may send the message "shutdown", as PM2 does.
 */
export function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    const hear = (signal: string): void => {
      process.off('SIGINT', hear).off('SIGTERM', hear);
      resolve(signal);
    };
    process.on('SIGINT', hear).on('SIGTERM', hear);
    process.on('message', (message) => message === 'shutdown' && hear(message));
  });
}
