import { isBuiltin } from 'node:module';
import { kataCommand } from '../../../text/kata-command.ts';
import type { Project } from '../../intake/project/project.ts';
import type { Stop } from '../../results/kata-result.ts';
import { SHARED_PACKAGES } from './allowed.ts';
import { isForOlderReact, pinsOlderReact } from './choose-react.ts';
import { HARNESS_PACKAGES } from './harness.ts';
import { installCommand, quoted, wantedPackage } from './install-command.ts';
import { awaitsInstall, type Installed, isShipped, lacking, ownPackage, type Packages } from './installed.ts';
import { pinned as atOurPin, providerOf } from './on-demand.ts';

/** What Material UI needs and npm does not bring with it. */
const COMPANIONS = new Map([['@mui/material', ['@emotion/react', '@emotion/styled']]]);
/** Their majors differ in nothing that a kata meets, or the work gets the one that it pins. */
const ANY_MAJOR = /^(react-dom|clsx|classnames|uuid|nanoid|tailwind-merge|tailwindcss|@hookform\/resolvers)$/;

/** These draw nothing, or only an icon, and measure nothing. */
const PLAIN =
  /^(@reduxjs\/toolkit|(react-)?redux|immer|uuid|nanoid|classnames|cn|class-variance-authority|tailwind.*|tw-animate-css|prop-types|next-themes|lucide-react|react-icons|@radix-ui\/react-icons)$/;

/** What the packages that are bundled with the work may do to its page. */
export interface PackageKinds {
  /** Any of them is not known to leave layout alone. */
  mayDraw: boolean;
  /** Those that we do not ship, and that are made for React DOM. */
  foreignUi: string[];
  /** In a project that pins a React before 19: those that are made for no later one. */
  forOlderReact: string[];
}

/** The packages that one build asks for: those that are missing, and those at another major than the work pins. */
export class PackageUse {
  readonly packages: Packages;
  readonly #pins: Project['pins'];
  readonly #listed: ReadonlySet<string>;
  /** As npm takes them. */
  readonly #missing = new Set<string>();
  readonly #unlisted = new Set<string>();
  /** Of our own list, by name. */
  readonly #unfetched = new Set<string>();
  readonly #found = new Map<string, Installed | undefined>();

  /** `listedAround` are the names in a package.json above the work's folder. */
  constructor(packages: Packages, pins: Project['pins'], listedAround: readonly string[] = []) {
    this.packages = packages;
    this.#pins = pins;
    this.#listed = new Set([...pins.keys(), ...listedAround]);
  }

  /** The installed package. When there is none, it is recorded as missing. */
  take(name: string): Installed | undefined {
    if (!this.#found.has(name)) {
      const isShared = SHARED_PACKAGES.includes(name);
      const found = isShared
        ? (this.packages.inStack(name) ?? ownPackage(name))
        : this.packages.find(name, this.#pins.get(name));
      this.#found.set(name, found);
      if (!found) this.want(name);
    }
    return this.#found.get(name);
  }

  /** Whether this install has a dependency of ours. When it does not, that is recorded as missing. */
  need(dependency: string): boolean {
    const absent = lacking([dependency]);
    for (const name of absent.includes(dependency) ? [dependency] : absent) this.#unfetched.add(name);
    return absent.length === 0;
  }

  /** A name that only an import gives may be a slip that someone has registered, so it gets into no command. */
  want(name: string): void {
    const isBesideAnother = this.packages.find(name) !== undefined;
    const isOursToFetch = awaitsInstall(name) && (!isBesideAnother || SHARED_PACKAGES.includes(name));
    if (isOursToFetch) return void this.#unfetched.add(providerOf(name)!);
    if (this.#listed.has(name)) this.#missing.add(wantedPackage(name, this.#pins.get(name), isBesideAnother));
    else this.#unlisted.add(name);
    for (const other of COMPANIONS.get(name) ?? []) if (this.#pins.has(other)) this.take(other);
  }

  /** Why no install could make this package importable. */
  whyNever(name: string): string | undefined {
    if (name === 'react-katas')
      return '"react-katas" is not a package that a kata may import: it holds the graders.';
    if (this.packages.find(name)) return undefined;
    if (name === 'next') {
      return '"next" is Next.js, which needs a server of its own. The grader runs React in a browser alone, as Vite and Create React App do.';
    }
    if (name === 'react-query') {
      return `"react-query" is the old name of TanStack Query, up to version 3. The grader runs version ${ownPackage('@tanstack/react-query')?.major}: import it from "@tanstack/react-query", and call useQuery({ queryKey, queryFn }).`;
    }
    if (isBuiltin(name) && !this.#pins.has(name)) {
      return `"${name}" is not a package that a kata may import: it is part of Node, which a browser lacks. Remove the import.`;
    }
    return HARNESS_PACKAGES.includes(name)
      ? `"${name}" is not a package that a kata may import: it is one of the grader's own tools. Remove the import, or install it in a workspace made by "kata init".`
      : undefined;
  }

  /** A sentence, where the work pins another major of a package than the one that it gets. */
  mismatch(name: string): string | undefined {
    const [pinned, got] = [this.#pins.get(name), this.#found.get(name)?.major];
    if (pinned === undefined || got === undefined || pinned === got) return undefined;
    if (name === 'zod' && pinned === 3) return undefined;
    return `The project pins ${name} ${pinned}, but the grader runs ${name} ${got}.`;
  }

  get kinds(): PackageKinds {
    const others = [...this.#found].filter(([name]) => !SHARED_PACKAGES.includes(name) && !PLAIN.test(name));
    const isForeignUi = ([name, found]: (typeof others)[number]): boolean =>
      !isShipped(name) && 'react-dom' in Object(found?.manifest['peerDependencies']);
    return {
      mayDraw: others.length > 0,
      foreignUi: others
        .filter(isForeignUi)
        .map(([name]) => name)
        .sort(),
      forOlderReact: others
        .filter(([, found]) => found && pinsOlderReact(this.#pins) && isForOlderReact(found))
        .map(([name]) => name)
        .sort(),
    };
  }

  get notes(): string[] {
    const names = [...this.#found.keys()].filter((name) => !ANY_MAJOR.test(name));
    return names.sort().flatMap((name) => this.mismatch(name) ?? []);
  }

  /** The verdict on work that imports what is not installed. `reason` goes first. */
  refusal(reason = ''): Stop | undefined {
    if (this.#missing.size + this.#unlisted.size + this.#unfetched.size === 0) return undefined;
    const unfetched = [...this.#unfetched].sort();
    const [missingPackages, unlistedPackages] = [[...this.#missing].sort(), [...this.#unlisted].sort()];
    // The commands go last, where they are easy to copy. Ours follows npm's, which would undo it.
    const message = [
      reason,
      unlistedWords(unlistedPackages),
      missingWords(missingPackages),
      unfetchedWords(unfetched),
    ];
    return {
      status: 'invalid',
      message: message.filter(Boolean).join(' '),
      missingPackages: [...missingPackages, ...unfetched.map(atOurPin)],
      ...(unlistedPackages.length > 0 && { unlistedPackages }),
    };
  }
}

/** The verdict on work whose types come from packages of our list that this workspace has yet to fetch. */
export function unfetchedRefusal(imported: readonly string[]): Stop | undefined {
  const names = [...new Set(imported.filter(awaitsInstall).map((name) => providerOf(name)!))].sort();
  if (names.length === 0) return undefined;
  return { status: 'invalid', message: unfetchedWords(names), missingPackages: names.map(atOurPin) };
}

function unfetchedWords(names: string[]): string {
  if (names.length === 0) return '';
  return `The work needs ${names.map(atOurPin).join(', ')}, which this workspace has not installed yet. Add ${names.length === 1 ? 'it' : 'them'}: ${kataCommand(`install ${names.map(quoted).join(' ')}`)}`;
}

function missingWords(wanted: string[]): string {
  if (wanted.length === 0) return '';
  const [are, them] = wanted.length === 1 ? ['is', 'it'] : ['are', 'them'];
  return `The work needs ${wanted.join(', ')}, which ${are} not installed where it is graded. Check the spelling, then add ${them} there: ${installCommand(wanted)}`;
}

function unlistedWords(names: string[]): string {
  if (names.length === 0) return '';
  return `The work imports ${names.join(', ')}, which ${names.length === 1 ? 'is' : 'are'} neither installed where it is graded nor listed in its package.json. Check the spelling. If a name is right and you trust the package, install it there and grade again.`;
}
