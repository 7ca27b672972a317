import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { satisfies } from 'semver';
import writeFileAtomic from 'write-file-atomic';
import { removeTree } from '../../../disk/files.ts';
import type { TestConfig } from '../../intake/labs/config/read-test-config.ts';
import type { Files } from '../../intake/work.ts';
import { toolFor } from '../../test-runner/tool-names.ts';
import { ownPackage } from '../packages/installed.ts';
import { type Lockfile, NpmFailed, npmInstall } from './npm-install.ts';
import { dependenciesOf, keepStack, sayFetching, type Stack, stackOf, stacksFolder } from './stack.ts';
import { isToolchain, type Wanted, wantedPackages } from './wanted-packages.ts';

export interface LockedStack {
  stack: Stack;
  lockfile: Lockfile;
  /** What the lab lists and did not get, each with the reason. */
  unfetched: Map<string, string>;
}

/** How many packages that the registry lacks are left out before the import gives up. */
const MOST_TRIES = 8;

/** Settles the version of each of a lab's packages, and installs them. `projects` are the teacher's, never a hand-in. */
export async function lockStack(
  config: TestConfig,
  projects: Files[],
  forWhat: string,
): Promise<LockedStack> {
  const wanted = wantedPackages(config, projects);
  const { dependencies, overrides } = wanted;
  const unfetched = new Map(wanted.unfetched.map((name) => [name, "it is not from npm's registry"]));
  const own = Object.keys(dependencies).map((name) => [name, ownPackage(name)?.version ?? ''] as const);
  if (own.every(([name, version]) => satisfies(version, dependencies[name]!, { loose: true }))) {
    const lockfile = { lockfileVersion: 3, packages: { '': { dependencies: Object.fromEntries(own) } } };
    return { stack: await stackOf(lockfile, forWhat), lockfile, unfetched };
  }

  // What was settled here once stays so, and needs no registry again.
  const asked = createHash('sha256')
    .update(JSON.stringify([dependencies, overrides]))
    .digest('hex');
  const settled = path.join(stacksFolder(), `${asked.slice(0, 16)}.json`);
  if (existsSync(settled)) {
    const lockfile = JSON.parse(readFileSync(settled, 'utf8')) as Lockfile;
    return { stack: await stackOf(lockfile, forWhat), lockfile, unfetched };
  }
  const locked = await fetchStack(wanted, config, unfetched, forWhat);
  if (unfetched.size === wanted.unfetched.length)
    writeFileAtomic.sync(settled, JSON.stringify(locked.lockfile));
  return locked;
}

async function fetchStack(
  { dependencies, overrides }: Wanted,
  config: TestConfig,
  unfetched: LockedStack['unfetched'],
  forWhat: string,
): Promise<LockedStack> {
  sayFetching(dependencies, forWhat);
  let earlier: Lockfile | undefined;
  for (let tries = 1; ; tries++) {
    try {
      const { folder, lockfile } = await npmInstall(stacksFolder(), { dependencies, overrides }, earlier);
      const peers = missingPeers(lockfile).filter(([name]) => !unfetched.has(name));
      if (peers.length === 0 || earlier) return { stack: keepStack(folder, lockfile), lockfile, unfetched };
      removeTree(folder);
      earlier = lockfile;
      for (const [name, range] of peers) {
        dependencies[name] = config.pins.locked.versionOf(name, range) ?? range;
        for (const key of Object.keys(overrides)) if (`${key}@`.startsWith(`${name}@`)) delete overrides[key];
      }
    } catch (error) {
      const name =
        error instanceof NpmFailed && tries < MOST_TRIES ? absentPackage(error.message) : undefined;
      const held = Object.keys(overrides).filter((key) => `${key}@`.startsWith(`${name}@`));
      if (name === undefined || (held.length === 0 && !(name in dependencies))) throw error;
      for (const key of held) delete overrides[key];
      if (name in dependencies) unfetched.set(name, `the registry has no ${name}@${dependencies[name]}`);
      delete dependencies[name];
    }
  }
}

/** npm would also bring each peer that is a build tool, or React Native. So the others are asked for by name. */
function missingPeers(lockfile: Lockfile): [name: string, range: string][] {
  const { packages } = lockfile;
  return Object.keys(dependenciesOf(lockfile)).flatMap((owner) => {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = packages[`node_modules/${owner}`] ?? {};
    return Object.entries(peerDependencies).filter(
      ([name]) =>
        !packages[`node_modules/${name}`] &&
        !peerDependenciesMeta[name]?.optional &&
        !isToolchain(name) &&
        !toolFor(name),
    );
  });
}

function absentPackage(message: string): string | undefined {
  if (!/\b(E404|ETARGET)\b/.test(message)) return undefined;
  return /(?:found for |')((?:@[\w.-]+\/)?[\w.-]+)@/.exec(message)?.[1];
}
