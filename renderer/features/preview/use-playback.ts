import { useEffect, useState } from 'react';

export interface Playback {
  /** Where the loop is. Undefined while it is not playing. */
  seconds?: number;
  /** Undefined for a theme that does not move. */
  toggle?: () => void;
}

/** Plays a moving theme's loop, only when asked, since every frame repaints every screen. */
export function usePlayback(loopSeconds: number | undefined): Playback {
  const [seconds, setSeconds] = useState<number>();
  const isPlaying = seconds !== undefined;
  useEffect(() => {
    if (!isPlaying || loopSeconds === undefined) return undefined;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      setSeconds((before) =>
        before === undefined ? undefined : ((performance.now() - start) / 1000) % loopSeconds,
      );
      frame = requestAnimationFrame(advance);
    });
    return () => {
      cancelAnimationFrame(frame);
    };
  }, [isPlaying, loopSeconds]);
  if (loopSeconds === undefined) return {};
  return {
    seconds,
    toggle: () => {
      setSeconds(isPlaying ? undefined : 0);
    },
  };
}
