/** The time that records and timers go by, in milliseconds since 1970. */
export interface WorkflowClock {
  now(): number;
  /** Calls back at that time, or soon if it is past. Gives a function that cancels. */
  at(time: number, callback: () => Promise<void>): () => void;
}

// Waking once a minute follows changes of the system time, and stays below setTimeout's limit.
const maxWaitMs = 60_000;

/** Its timers do not keep the process alive. */
export const systemClock: WorkflowClock = {
  now: () => Date.now(),
  at(time, callback) {
    let timer: NodeJS.Timeout;
    const wait = (): void => {
      const waitMs = Math.min(Math.max(time - Date.now(), 0), maxWaitMs);
      timer = setTimeout(() => (Date.now() >= time ? void callback() : wait()), waitMs).unref();
    };
    wait();
    return () => clearTimeout(timer);
  },
};

/** A clock that stands still until it is moved. */
export interface ManualClock extends WorkflowClock {
  /** Fires the timers on the way in order, and waits for their runs. */
  advance(ms: number): Promise<void>;
}

/** Makes a clock for tests. */
export function createManualClock(start: number | string | Date = 0): ManualClock {
  let now = new Date(start).getTime();
  const timers = new Set<{ time: number; callback: () => Promise<void> }>();
  return {
    now: () => now,
    at(time, callback) {
      const timer = { time, callback };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    async advance(ms) {
      const end = now + ms;
      for (;;) {
        const next = [...timers].reduce((earliest, { time }) => Math.min(earliest, time), Infinity);
        if (next > end) break;
        now = Math.max(now, next);
        for (const timer of [...timers].filter(({ time }) => time === next)) {
          if (timers.delete(timer)) await timer.callback();
        }
      }
      now = end;
    },
  };
}
