import { Common, DiscordSDK } from '@discord/embedded-app-sdk';

/**
 * What the page needs from the Discord app around it. Only this file imports the SDK, and it is
 * loaded on demand, so a page outside Discord never downloads it.
 */
export interface DiscordSdkClient {
  readonly instanceId: string;
  /** Gets a single-use OAuth code. The player is asked for consent only the first time. */
  authorize(): Promise<string>;
  /**
   * Signs in to the SDK. From then on, `onLayout` reports whether the page is a small tile that
   * takes no input, as in picture-in-picture or a call's grid.
   */
  authenticate(accessToken: string, onLayout: (isTile: boolean) => void): Promise<void>;
  openInBrowser(url: string): Promise<unknown>;
}

export async function connectToDiscord(clientId: string): Promise<DiscordSdkClient> {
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
