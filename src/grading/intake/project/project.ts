/** An import that starts with `from` (or is `from`, when exact) means one of these paths. */
export interface Alias {
  from: string;
  exact: boolean;
  to: string[];
}

/** What an index.html holds around the app. */
export interface IndexPage {
  file: string;
  /** Its body, without scripts or styles. */
  body: string;
  attributes: Record<'html' | 'body', [name: string, value: string][]>;
  title: string;
  /** In page order: a file of the work, or the text of a `<style>`. */
  sheets: ({ file: string } | { css: string })[];
  /** The Tailwind that it loads from a CDN. */
  tailwind?: 3 | 4;
}

/** Where a main file, or a file that it imports, puts the graded component on the page. */
export interface Mount {
  file: string;
  /** The component's name in that file. */
  name: string;
}

/** Which functions React Compiler compiles: its `compilationMode`. */
export const COMPILER_MODES = ['infer', 'annotation', 'syntax', 'all'] as const;
export type CompilerMode = (typeof COMPILER_MODES)[number];

/** What a hand-in's build files say, read as data. Paths are keys of its files; a folder's ends in `/` or is ''. */
export interface Project {
  root: string;
  publicDir: string;
  /** The script that starts the app. Without one, the grader mounts the entry itself. */
  main?: string;
  mount?: Mount;
  page?: IndexPage;
  aliases: Alias[];
  /** Each package that package.json names, with the major version that it asks for. */
  pins: ReadonlyMap<string, number | undefined>;
  /** The `.env` values that Vite, and that Create React App, give to the page. */
  env: Record<'vite' | 'cra', Record<string, string>>;
  /** Vite's `define`: code for each name. */
  define: Record<string, string>;
  /** What Vite puts before every Sass file. */
  sassPrelude: string;
  /** Set where the project turns React Compiler on. */
  compilerMode?: CompilerMode;
}

/** A lone App file has no settings. */
export const NO_PROJECT: Project = {
  root: '',
  publicDir: 'public/',
  aliases: [],
  pins: new Map(),
  env: { vite: {}, cra: {} },
  define: {},
  sassPrelude: '',
};
