import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, Reply, StudioEvent } from '../../shared/bridge/api';
import { CHANNELS } from './channels';

const bridge: Bridge = {
  request: (method, params) => ipcRenderer.invoke(CHANNELS.request, method, params) as Promise<Reply>,
  listen(listener) {
    // The IPC event itself is kept back: its `sender` would hand the page all of ipcRenderer.
    ipcRenderer.on(CHANNELS.event, (_ipcEvent, event: StudioEvent) => {
      listener(event);
    });
  },
  pathOf(file) {
    // Electron has had webUtils since 29, and File.path until 32.
    const modern = webUtils as typeof webUtils | undefined;
    return modern ? modern.getPathForFile(file as File) : ((file as { path?: string }).path ?? '');
  },
};

contextBridge.exposeInMainWorld('studio', bridge);
