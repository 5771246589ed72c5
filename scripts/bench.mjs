import { fail, run } from './run.mjs';
import { provideElectron } from './test-hosts.mjs';

const electron = provideElectron();
if ('obstacle' in electron) fail(`The benchmarks need Electron, but ${electron.obstacle}.`);
process.exitCode = run(
  [...electron.prefix, process.execPath, 'e2e/bench/main.mjs', ...process.argv.slice(2)],
  electron.env,
)
  ? 0
  : 1;
