import type { OnLoadResult, OnResolveResult, PluginBuild } from 'esbuild';

export const GENERATED = 'kata';

/** The modules that one build makes up. Only the plugin can name one, so the work cannot import them. */
export class Generated {
  readonly #modules = new Map<string, OnLoadResult>();

  constructor(build: PluginBuild) {
    build.onLoad({ filter: /^/, namespace: GENERATED }, ({ path }) => this.#modules.get(path));
  }

  add(name: string, module: OnLoadResult): OnResolveResult {
    this.#modules.set(name, module);
    return { path: name, namespace: GENERATED };
  }
}
