import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isPath, targetsOf } from '../../intake/project/resolve-import.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { packagePathOf } from '../packages/allowed.ts';
import { awaitsInstall } from '../packages/installed.ts';
import { TOOL_PACKAGES } from '../packages/on-demand.ts';
import { packageSheet, sheetNames, sheetOnDisk } from '../packages/package-sheet.ts';
import type { PackageUse } from '../packages/package-use.ts';
import { standInFor } from '../packages/stand-ins.ts';
import { sheetText } from './sheet-kinds.ts';
import type { LinkedSheets } from './style-job.ts';

const DIRECTIVE = /(?:@(?:import|use|forward|reference)\b|load-css\()([^;\n]*(?:,\s*\n[^;\n]*)*)/g;
const COMMENT = /("[^"\n]*"|'[^'\n]*')|\/\*[^]*?(?:\*\/|$)|(?<![:(])\/\/.*/g;

interface SheetSource {
  name: string;
  text: string;
  /** Set for a package's sheet. */
  onDisk?: string;
}

/** The text of a style sheet without its comments. */
export function withoutComments(css: string): string {
  return css.replace(COMMENT, (_, quoted = '') => quoted as string);
}

/** Gathers all that `entry`, with this text, imports: from the work, and from the packages that it may use. */
export function linkSheets(
  work: ReadyWork,
  use: PackageUse,
  entry: string,
  text: string,
  tailwind?: number,
): LinkedSheets {
  const byLowerCase = new Map([...work.files.keys()].map((name) => [name.toLowerCase(), name]));

  function fromDisk(file: string | undefined): SheetSource | undefined {
    if (file === undefined || !use.packages.holds(file)) return undefined;
    use.packages.basis.addFile(file);
    const name = file.replaceAll('\\', '/').replace(/.*(?=node_modules\/)/, '');
    return { name, text: readFileSync(file, 'utf8'), onDisk: file };
  }

  function find(from: SheetSource, specifier: string): SheetSource | undefined {
    if (/^([a-z]+:|\/\/)/i.test(specifier)) return undefined;
    const spellings = isPath(specifier) ? [specifier] : [`./${specifier}`, specifier, `/${specifier}`];
    const names = from.onDisk
      ? []
      : spellings.flatMap((one) => targetsOf(work.project, from.name, one)).flatMap(sheetNames);
    const file =
      names.find((name) => work.files.has(name)) ??
      names.flatMap((name) => byLowerCase.get(name.toLowerCase()) ?? [])[0];
    if (file !== undefined) return { name: file, text: sheetText(work, file) };
    const beside = from.onDisk && fromDisk(sheetOnDisk(path.dirname(from.onDisk), specifier));
    if (beside) return beside;

    const bare = specifier.replace(/^~(?!\/)|^[./]*node_modules\//, '');
    const standIn = standInFor(bare);
    if (standIn) return { name: `node_modules/${bare}.css`, text: standIn.contents };
    const { name, subpath = '' } = packagePathOf(bare) ?? {};
    if (name === undefined) return undefined;
    if (name === 'tailwindcss' && !use.need(TOOL_PACKAGES[tailwind === 3 ? 'tailwind-3' : 'tailwind-4']))
      return undefined;
    const known = use.packages.find(name, name === 'tailwindcss' ? tailwind : work.project.pins.get(name));
    // A name that nothing knows is more likely a slip in the name of a file.
    const isMeant = work.project.pins.has(name) || awaitsInstall(name);
    const installed = known ?? (isMeant && !use.whyNever(name) ? use.take(name) : undefined);
    return installed && fromDisk(packageSheet(installed, subpath));
  }

  const sheets = new Map<string, SheetSource>([[entry, { name: entry, text }]]);
  const links: LinkedSheets['links'] = [];
  for (const sheet of sheets.values()) {
    for (const specifier of importsIn(sheet)) {
      const found = find(sheet, specifier);
      if (!found) continue;
      links.push([sheet.name, specifier, found.name]);
      if (!sheets.has(found.name)) sheets.set(found.name, found);
    }
  }
  return { entry, texts: Array.from(sheets.values(), ({ name, text: css }) => [name, css]), links };
}

function importsIn({ name, text }: SheetSource): Set<string> {
  return new Set(
    Array.from(withoutComments(text).matchAll(DIRECTIVE), ([, rest = '']) => {
      const quoted = Array.from(rest.matchAll(/["']([^"'\n]+)["']/g), (match) => match[1]!);
      // The indented syntax needs no quotes.
      return quoted.length > 0 || !name.endsWith('.sass') ? quoted : rest.split(',').map((one) => one.trim());
    }).flat(),
  );
}
