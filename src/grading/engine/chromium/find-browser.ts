import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

const ON_PATH = [
  'google-chrome-stable',
  'google-chrome',
  'microsoft-edge-stable',
  'microsoft-edge',
  'chromium',
  'chromium-browser',
];
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];
const ON_MACOS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];

/** Each Chrome, Edge or Chromium that the machine has, or only the one that `KATA_BROWSER` names. */
export function findBrowsers(env = process.env, platform = process.platform): string[] {
  const onPath = (name: string): string[] =>
    (env['PATH'] ?? '')
      .split(path.delimiter)
      // npm puts a project's own programs first, and the project may be a hand-in.
      .filter((folder) => path.isAbsolute(folder) && !folder.includes('node_modules'))
      .map((folder) => path.join(folder, name));
  const named = env['KATA_BROWSER'];
  if (named) return [path.resolve(named), ...onPath(named)].filter(isProgram).slice(0, 1);
  const within = (folders: (string | undefined)[], name: string): string[] =>
    folders.flatMap((folder) => (folder ? path.join(folder, name) : []));
  const places =
    platform === 'win32'
      ? ON_WINDOWS.map((name) =>
          within([env['PROGRAMFILES'], env['PROGRAMFILES(X86)'], env['LOCALAPPDATA']], name),
        )
      : platform === 'darwin'
        ? ON_MACOS.map((name) => within(['/', homedir()], `Applications/${name}.app/Contents/MacOS/${name}`))
        : ON_PATH.map(onPath);
  return places.flatMap((files) => files.find(isProgram) ?? []);
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
