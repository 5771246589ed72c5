/** Lets a server finish its writes on Ctrl+C or a supervisor's SIGTERM. */
export function stopOnSignal(stop: () => Promise<void>): void {
  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      stopping ??= stop().finally(() => process.exit());
    });
  }
}
