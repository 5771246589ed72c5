/** Runs tasks one at a time, in order. A failure is its own caller's alone. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  run<Value>(task: () => Promise<Value>): Promise<Value> {
    const result = this.last.then(task);
    // Without its value, which the queue would keep alive.
    this.last = Promise.allSettled([result]).then(() => undefined);
    return result;
  }

  async idle(): Promise<void> {
    await this.last;
  }
}
