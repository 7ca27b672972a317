// This folder's files are bundled, and run in a worker's bare context (engine/worker/run-style-tool.ts).
import type { LinkedSheets } from '../style-job.ts';

export interface SheetTable {
  textOf(name: string): string;
  /** The sheet that an import in `from` means. */
  target(from: string, specifier: string): string | undefined;
}

export function sheetTable({ texts, links }: LinkedSheets): SheetTable {
  const byName = new Map(texts);
  const targets = new Map(links.map(([from, specifier, to]) => [`${from}\n${specifier}`, to]));
  return {
    textOf: (name) => byName.get(name) ?? '',
    target: (from, specifier) => targets.get(`${from}\n${specifier}`),
  };
}

/** A module of the hand-in's Tailwind settings, which ../bundle-settings.ts names. */
export function loadSetting<Module>(name: string): Module | undefined {
  const { settings } = globalThis as { settings?: Map<string, () => { default?: Module } & Module> };
  const loaded = settings?.get(name)?.();
  return loaded?.default ?? loaded;
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error)
    .split('\n')[0]!
    .slice(0, 400);
}
