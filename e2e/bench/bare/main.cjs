const { app, BrowserWindow } = require('electron');
const { join } = require('node:path');

app.setPath('userData', join(process.env.THEME_STUDIO_HOME, 'bare'));
app.whenReady().then(() => {
  const window = new BrowserWindow({ width: 1560, height: 960, webPreferences: { spellcheck: false } });
  window.webContents.session.setSpellCheckerLanguages([]);
  window.loadFile(process.env.BARE_PAGE);
});
