import type { Origin } from './grade-class.ts';

interface ProgressMeter {
  count: (origin: Origin) => void;
  /** Clears the line, and says how the results came about. */
  finish(): string;
}

/** One line that is redrawn in a terminal; in a log, a new line every ten seconds. */
export function progressMeter(
  total: number,
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>,
  now: () => number = Date.now,
): ProgressMeter {
  const counts: Record<Origin, number> = { graded: 0, reused: 0, refused: 0 };
  const started = now();
  let shown = -Infinity;
  let done = 0;
  // The pace is taken from the first real grading on, since a resumed run starts with a burst of reuse.
  let first: { time: number; done: number } | undefined;
  return {
    count(origin) {
      counts[origin]++;
      done++;
      if (origin === 'graded') first ??= { time: now(), done };
      if (!first || counts.graded < 3 || now() - shown < (stream.isTTY ? 200 : 10_000)) return;
      shown = now();
      const left = ((now() - first.time) / (done - first.done)) * (total - done);
      const line = `${done} of ${total} results (${Math.floor((100 * done) / total)}%), about ${duration(left)} left`;
      stream.write(stream.isTTY ? `\r${line.slice(0, (stream.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    },
    finish() {
      if (stream.isTTY) stream.write('\r\x1b[K');
      const parts = [
        `${counts.graded} graded`,
        counts.reused > 0 && `${counts.reused} reused for unchanged or identical work`,
        counts.refused > 0 && `${counts.refused} with nothing to run`,
      ];
      return `Done in ${duration(now() - started)}: ${parts.filter(Boolean).join(', ')}.`;
    },
  };
}

function duration(milliseconds: number): string {
  const seconds = Math.max(1, Math.round(milliseconds / 1000));
  return seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
