/**
 * Resolves at the first request to stop. A second one ends the process in the usual way. Windows
 * has no SIGTERM, so a process manager there may send the message "shutdown", as PM2 does.
 */
export function waitForStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    const onSignal = (signal: string): void => {
      process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
      resolve(signal);
    };
    process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
    process.on('message', (message) => message === 'shutdown' && onSignal(message));
  });
}
