import { Arch } from 'electron-builder';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The Electron that the tests run on, where the one that we ship cannot be downloaded. */
const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const runtimeVersion = runtime && readFileSync(join(runtime, 'version'), 'utf8').trim().replace(/^v/, '');
const hasFileProtocolFuse = !runtimeVersion || parseInt(runtimeVersion, 10) >= 29;

const PACKAGES = join(import.meta.dirname, 'node_modules');
const ABI = { linux: '-gnu', darwin: '', win32: '-msvc' };
const canvasFor = (platform, arch) => `canvas-${platform}-${arch}${ABI[platform]}`;

/** All is bundled but the two native packages. Of those, the app takes the target's binaries alone. */
function filesFor(platform) {
  return [
    'dist/{main,preload,renderer}/**',
    'resources/**',
    '!node_modules/!(@napi-rs|@photostructure|node-gyp-build){,/**}',
    `!node_modules/@napi-rs/!(canvas|${canvasFor(platform, '${arch}')}){,/**}`,
    '!node_modules/@photostructure/sqlite/{src,scripts,**/*.musl.node,**/*.map}{,/**}',
    `!node_modules/@photostructure/sqlite/prebuilds/!(${platform}-\${arch}){,/**}`,
  ];
}

/** npm installs the canvas for this machine only, and an app without its own would start but paint no picture. */
function requireCanvas({ electronPlatformName, arch }) {
  const name = `@napi-rs/${canvasFor(electronPlatformName, Arch[arch])}`;
  if (existsSync(join(PACKAGES, name))) return;
  const { version } = JSON.parse(readFileSync(join(PACKAGES, '@napi-rs/canvas/package.json'), 'utf8'));
  throw new Error(`This target needs its own canvas. Run: npm install --no-save --force ${name}@${version}`);
}

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.themestudio.desktop',
  ...(runtime && { electronDist: runtime, electronVersion: runtimeVersion }),
  directories: { output: 'release', buildResources: 'resources' },
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  icon: 'resources/icon.png',
  // electron-builder refuses Electron among the dependencies, where npm's users need it, and a deb with no homepage.
  extraMetadata: { dependencies: null, homepage: process.env.HOMEPAGE_URL ?? '' },
  // Native code reads real files only: itself, Skia's ICU data on Windows, the fonts and About's icon.
  // The starters are opened like any theme.
  asarUnpack: ['**/*.node', '**/icudtl.dat', 'resources/**', 'dist/renderer/fonts/**'],
  extraResources: [{ from: 'dist/schemas', to: 'schemas' }],
  // Both native packages ship prebuilt.
  npmRebuild: false,
  beforePack: requireCanvas,
  electronLanguages: ['en-US', 'en'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    // The studio stores no cookie, and their key would be asked of the Keychain at each start.
    enableCookieEncryption: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    ...(hasFileProtocolFuse && { grantFileProtocolExtraPrivileges: false }),
    // Flipping a fuse breaks the signature, without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: [
    { ext: 'i99theme', name: 'Car theme', mimeType: 'application/x-i99theme', role: 'Editor' },
  ],
  linux: {
    files: filesFor('linux'),
    category: 'Graphics',
    target: ['deb', 'AppImage'],
    maintainer: 'Theme Studio contributors',
    syncDesktopName: true,
  },
  // The default toolset needs libfuse2, which Ubuntu no longer installs, and its desktop entry passes --no-sandbox.
  toolsets: { appimage: '1.0.3' },
  appImage: { executableArgs: [] },
  deb: {
    synopsis: 'Visual theme editor',
    packageCategory: 'graphics',
    // The default list lacks ALSA and GBM, without which Electron does not load. Ubuntu 24.04 added "t64" to some names.
    depends: [
      'libasound2t64 | libasound2',
      'libatspi2.0-0t64 | libatspi2.0-0',
      'libc6 (>= 2.29)',
      'libgbm1',
      'libgtk-3-0t64 | libgtk-3-0',
      'libnss3',
      'libsecret-1-0',
      'libstdc++6',
      'xdg-utils',
    ],
    // The default is a library for tray icons.
    recommends: [],
  },
  mac: {
    files: filesFor('darwin'),
    category: 'public.app-category.graphics-design',
    target: 'dmg',
    hardenedRuntime: true,
    // Electron's own minimum since 44.
    minimumSystemVersion: '13.0',
  },
  win: { files: filesFor('win32'), target: 'nsis' },
  // Windows registers a file type only for an installation that serves all users.
  nsis: { oneClick: false, perMachine: true },
};
