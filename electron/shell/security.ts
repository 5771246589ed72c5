import { app, ipcMain, protocol, session, type Session, type WebContents } from 'electron';
import type { Studio } from '../services/studio';
import { frameFile, responseFor, windowFile } from '../services/window-files';
import { CHANNELS } from './channels';

const SCHEME = 'studio';
export const WINDOW_URL = `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function lockDownApp(): void {
  // A scheme of our own gives the page a real origin for its CSP and workers, and none of file://'s reach.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    const deny = (event: { preventDefault(): void }): void => {
      event.preventDefault();
    };
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    // No content policy governs WebRTC, by which a theme's script could otherwise send packets.
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
    contents.on('will-attach-webview', deny);
    contents.on('will-navigate', (event) => {
      if (event.url !== WINDOW_URL) deny(event);
    });
  });
}

export function lockDownSession(): void {
  protocol.handle(SCHEME, ({ url }) => {
    const { host, pathname } = new URL(url);
    return responseFor((host === 'frame' ? frameFile : windowFile)(pathname));
  });
  // Copying and pasting through the editor's context menu is all that the page may ask for.
  const isAllowed = (permission: string, { isMainFrame }: { isMainFrame: boolean }): boolean =>
    isMainFrame && permission.startsWith('clipboard-');
  session.defaultSession.setPermissionCheckHandler((_contents, permission, _origin, details) =>
    isAllowed(permission, details),
  );
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer, details) => {
    answer(isAllowed(permission, details));
  });
  stopSpellChecker(session.defaultSession);
}

/** It would download dictionaries. */
export function stopSpellChecker(target: Session): void {
  target.setSpellCheckerEnabled(false);
  target.setSpellCheckerLanguages([]);
}

/** Answers the window's own top frame, and no other sender. */
export function connectBridge(studio: Studio, window: WebContents): void {
  ipcMain.handle(CHANNELS.request, (event, method: unknown, params: unknown) => {
    const isTrusted =
      event.sender === window &&
      event.senderFrame === window.mainFrame &&
      event.senderFrame.url === WINDOW_URL;
    if (!isTrusted) throw new Error('This frame may not use the bridge.');
    return studio.request(method, params);
  });
}
