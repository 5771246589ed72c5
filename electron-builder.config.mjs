import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The Electron that the tests run on, where the one that we ship cannot be downloaded. */
const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const runtimeVersion = runtime && readFileSync(join(runtime, 'version'), 'utf8').trim().replace(/^v/, '');
const hasFileProtocolFuse = !runtimeVersion || parseInt(runtimeVersion, 10) >= 29;

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.themestudio.desktop',
  ...(runtime && { electronDist: runtime, electronVersion: runtimeVersion }),
  directories: { output: 'release', buildResources: 'resources' },
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  icon: 'resources/icon.png',
  files: ['dist/{main,preload,renderer}/**', 'resources/**'],
  // Native modules load from real files, and the starters and fonts are opened like any theme's.
  asarUnpack: ['**/*.node', 'resources/starters/**', 'dist/renderer/fonts/**'],
  extraResources: [{ from: 'dist/schemas', to: 'schemas' }],
  // Both native packages ship prebuilt.
  npmRebuild: false,
  electronLanguages: ['en-US', 'en'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableCookieEncryption: true,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    ...(hasFileProtocolFuse && { grantFileProtocolExtraPrivileges: false }),
    // Flipping a fuse breaks the signature, without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: [
    { ext: 'i99theme', name: 'Car theme', mimeType: 'application/x-i99theme', role: 'Editor' },
  ],
  linux: { category: 'Graphics', target: 'AppImage' },
  mac: { category: 'public.app-category.graphics-design', target: 'dmg', hardenedRuntime: true },
  win: { target: 'nsis' },
  // Windows registers a file type only for an installation that serves all users.
  nsis: { oneClick: false, perMachine: true },
};
