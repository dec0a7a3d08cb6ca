/** Where a server was asked to listen, and the settings or flags that chose that. */
export interface ListenAddress {
  readonly host: string;
  readonly port: number;
  readonly portSetting: string;
  /** Absent if the host cannot be chosen. */
  readonly hostSetting?: string;
}

/**
 * Rewords a failure to listen so that it names the cause and the setting to change. Other errors
 * are returned unchanged.
 */
export function explainListenError(error: NodeJS.ErrnoException, address: ListenAddress): Error {
  if (error.syscall !== 'listen' && error.syscall !== 'getaddrinfo') return error;
  const { host, port } = address;
  return new Error(
    `I cannot listen on port ${port} of ${host}: ${describeCauseAndFix(error, address)}.`,
    {
      cause: error,
    },
  );
}

function describeCauseAndFix(error: NodeJS.ErrnoException, address: ListenAddress): string {
  const { port, portSetting, hostSetting } = address;
  if (error.code === 'EADDRINUSE') {
    return `another program is using it. Stop that program, or set ${portSetting} to a free port`;
  }
  if (error.code === 'EACCES') {
    return port < 1024
      ? `ports below 1024 need root. Set ${portSetting} to a higher one`
      : `the system does not allow that port. Set ${portSetting} to another`;
  }
  const isBadHost =
    error.syscall === 'getaddrinfo' ||
    ['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EINVAL'].includes(error.code ?? '');
  return isBadHost && hostSetting
    ? `this machine has no such address. Set ${hostSetting} to one that it has, such as 127.0.0.1, or to 0.0.0.0 for all of them`
    : `${error.message}. Check ${[hostSetting, portSetting].filter(Boolean).join(' and ')}`;
}
