// Loaded before the command line. Sends the process SIGNAL just before its NTH rename or new file under UNDER.
const fs = require('node:fs');

const { SIGNAL, NTH, UNDER } = process.env;
let count = 0;

for (const [owner, name] of [
  [fs, 'renameSync'],
  [fs.promises, 'rename'],
  [fs.promises, 'open'],
]) {
  const real = owner[name];
  owner[name] = (path, second, ...rest) => {
    const isChange = second !== undefined && String(path).startsWith(UNDER);
    if (isChange && ++count === Number(NTH)) process.kill(process.pid, SIGNAL);
    return real(path, second, ...rest);
  };
}

process.on('exit', () => process.stderr.write(`changes: ${count}\n`));
