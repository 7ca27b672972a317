/** A longer gap between two looks means that this process was not running: the machine slept, or it was paused. */
const LONGEST_STEP_SECONDS = 2;
const LOOK_MS = 250;

/** Gives the seconds since it was last asked, leaving out a sleep. Ask it at least once a second. */
export function awakeSteps(): () => number {
  let last = performance.now();
  return () => {
    const before = last;
    last = performance.now();
    return Math.min((last - before) / 1000, LONGEST_STEP_SECONDS);
  };
}

/** A timeout that a sleep does not use up. It returns a function that cancels it. */
export function afterAwake(seconds: number, run: () => void): () => void {
  const step = awakeSteps();
  let left = seconds;
  const timer = setInterval(() => {
    left -= step();
    if (left > 0) return;
    clearInterval(timer);
    run();
  }, LOOK_MS);
  return () => clearInterval(timer);
}
