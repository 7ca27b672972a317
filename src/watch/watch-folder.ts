import path from 'node:path';
import { watch } from 'chokidar';

export interface FolderWatch {
  /** Resolves once no change can be missed. */
  ready: Promise<void>;
  close(): Promise<void>;
}

const POLL_MS = 100;

/** Calls `onChange` at least once after anything in `dir` changes, even if `dir` is deleted and made again. */
export function watchFolder(
  dir: string,
  { poll, onChange, onError }: { poll?: boolean; onChange: () => void; onError: (error: unknown) => void },
): FolderWatch {
  const watcher = watch(path.dirname(dir), {
    ignoreInitial: true,
    followSymlinks: false,
    usePolling: poll,
    interval: POLL_MS,
    ignored(file) {
      const parts = path.relative(dir, file).split(path.sep);
      return parts[0] === '..' ? parts.length > 1 : parts.includes('node_modules') || parts.includes('.git');
    },
  });
  // Chokidar drops a change that follows another within 50 ms. Its raw events are never dropped or held back.
  watcher.on('raw', onChange).on('all', onChange).on('error', onError);
  return {
    ready: new Promise((resolve) => watcher.once('ready', resolve)),
    close: () => watcher.close(),
  };
}
