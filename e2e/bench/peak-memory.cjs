// Loaded with `node -r`. Prints the process's peak memory in kB as it ends.
const { existsSync, readFileSync } = require('node:fs');

const STATUS = '/proc/self/status';

process.on('exit', () => {
  // On Linux, maxRSS starts at the parent's, which here is the larger.
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1];
  console.error(own || String(process.resourceUsage().maxRSS));
});
