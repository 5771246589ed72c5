// Each returns a function that calls the action off.

export function inFrame(action: () => void): () => void {
  const frame = requestAnimationFrame(action);
  return () => {
    cancelAnimationFrame(frame);
  };
}

/** Runs once the next frame has been drawn. */
export function afterFrame(action: () => void): () => void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    action();
  };
  const cancel = inFrame(() => {
    port2.postMessage(undefined);
  });
  return () => {
    cancel();
    port1.close();
  };
}
