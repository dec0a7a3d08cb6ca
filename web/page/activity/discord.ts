import { Common, DiscordSDK } from '@discord/embedded-app-sdk';

/** Discord's client, as the page inside it meets it. Only this file has the SDK. */
export interface DiscordClient {
  readonly instanceId: string;
  /** An OAuth code, good for one use. The person is asked only the first time. */
  authorize(): Promise<string>;
  /** Signs in, and from then on tells whether the page is a small tile that cannot be touched. */
  authenticate(accessToken: string, onLayout: (isTile: boolean) => void): Promise<void>;
  openInBrowser(url: string): Promise<unknown>;
}

export async function connect(clientId: string): Promise<DiscordClient> {
  const sdk = new DiscordSDK(clientId, { disableConsoleLogOverride: true });
  await sdk.ready();
  const { PIP, GRID } = Common.LayoutModeTypeObject;
  return {
    instanceId: sdk.instanceId,
    async authorize() {
      const { code } = await sdk.commands.authorize({
        client_id: clientId,
        response_type: 'code',
        prompt: 'none',
        scope: ['identify'],
        state: '',
      });
      return code;
    },
    async authenticate(accessToken, onLayout) {
      await sdk.commands.authenticate({ access_token: accessToken });
      await sdk.subscribe('ACTIVITY_LAYOUT_MODE_UPDATE', ({ layout_mode: mode }) =>
        onLayout(mode === PIP || mode === GRID),
      );
    },
    openInBrowser: (url) => sdk.commands.openExternalLink({ url }),
  };
}
