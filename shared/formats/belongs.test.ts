import { describe, expect, it } from 'vitest';
import { memoryStore, readThemeFiles } from '../theme/store';
import { formatById } from './registry';

const OTHERS = [
  'LICENSE',
  'README.md',
  'notes.txt',
  'package.json',
  'id_rsa',
  'assets/site.pem',
  'members.xlsx',
  'members.json',
  '.theme-studio/notes.json',
  '.vscode/settings.json',
];

const THEMES = {
  i99dash: { 'theme.json': '{}', 'icon.png': '', 'wallpapers/spare.jpg': '', 'fonts/Sans.ttf': '' },
  rlt: {
    'theme_description.json': '{}',
    'layouts/a/layer0.json': '{}',
    'layouts/a/icon.png': '',
    'images/spare.png': '',
    'fonts/Sans.ttf': '',
    'sample_data/league.json': '{}',
    'Preview.png': '',
  },
  brookesia: {
    'light.json': '{"type":"theme","assets":["color/light.json"]}',
    'color/light.json': '{}',
    'color/new.json': '{',
    'spare.json': '{"type":"constant"}',
  },
  lazysite: {
    'theme.json': '{}',
    'assets/main.css': '',
    'assets/menu.js': '',
    'assets/a.woff2': '',
    'layout.tt': '',
  },
  cumcord: {
    'repo.json': '{"themes":["dusk/theme"]}',
    'dusk/theme': 'a{}',
    'dusk/cumcord_theme.json': '{}',
    'parts/spare.css': '',
    'dusk/shot.png': '',
  },
};

describe('the files that are part of a theme', () => {
  it.each(Object.entries(THEMES))('are told from the rest of a folder of %s', async (id, own) => {
    const format = await formatById(id).load();
    const texts = [...Object.entries(own), ...OTHERS.map((path) => [path, '{}'] as const)];
    const store = memoryStore(new Map(texts.map(([path, text]) => [path, new TextEncoder().encode(text)])));
    const files = await readThemeFiles(store, (path) => format.isText(path));
    expect([...files.keys()].filter((path) => format.belongs(path, files))).toEqual(Object.keys(own));
  });
});
