import { statSync } from 'node:fs';
import path from 'node:path';
import { type FSWatcher, watch } from 'chokidar';

interface WatchOptions {
  poll?: boolean;
  onChange: () => void;
  onError: (error: unknown) => void;
}

const POLL_MS = 100;

/** Calls `onChange` once watching has begun, and at least once after anything in `dir` changes. */
export function watchFolder(
  dir: string,
  { poll, onChange, onError }: WatchOptions,
): { close(): Promise<void> } {
  const parent = path.dirname(path.resolve(dir));
  let closed = false;
  let watcher = start();

  function isIgnored(file: string): boolean {
    const parts = path.relative(dir, file).split(path.sep);
    // Chokidar spells paths with forward slashes, on Windows too.
    return (
      path.relative(parent, file) !== '' &&
      parts.some((part) => ['..', 'node_modules', '.git'].includes(part))
    );
  }

  function start(): FSWatcher {
    // The parent is watched too, to see `dir` itself come and go.
    const options = { ignoreInitial: true, usePolling: poll, interval: POLL_MS, ignored: isIgnored };
    return (
      watch(parent, options)
        .on('ready', onChange)
        .on('all', onChange)
        // Chokidar drops a change that follows another within 50 ms, but never a raw event.
        .on('raw', onRaw)
        .on('error', onError)
    );
  }

  function onRaw(event: string, name: string | null, details: unknown): void {
    onChange();
    if (event !== 'rename' || !name) return;
    const file = path.join((details as { watchedPath: string }).watchedPath, name);
    // A folder that is deleted and made again at once, as by a checkout, would keep its dead watch.
    if (isIgnored(file) || !isFolder(file)) return;
    void watcher.close().then(() => {
      if (!closed && watcher.closed) watcher = start();
    });
  }

  return {
    close() {
      closed = true;
      return watcher.close();
    },
  };
}

function isFolder(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    return false;
  }
}
