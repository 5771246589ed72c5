import { clearLine, cursorTo } from 'node:readline';
import { isatty } from 'node:tty';

const BAR_WIDTH = 20;

/** Shows the work's progress on one line of standard error, where that is a terminal, and clears it afterwards. */
export async function withProgress<Value>(
  label: string,
  work: (onProgress?: (done: number, total: number) => void) => Promise<Value>,
): Promise<Value> {
  if (!isatty(2)) return work();
  const show = (line: string): void => {
    cursorTo(process.stderr, 0);
    process.stderr.write(line);
    clearLine(process.stderr, 1);
  };
  try {
    return await work((done, total) => {
      const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / Math.max(1, total))).padEnd(BAR_WIDTH, '-');
      show(`${label} [${bar}] ${done} of ${total} `);
    });
  } finally {
    show('');
  }
}
