/** What the compiler is handed. With the declarations, it is all that the compiler can read. */
export interface TypeInput {
  /** The file whose component is graded. */
  entry: string;
  /** Each file, by its path in the work. */
  texts: [file: string, text: string][];
  /** Those whose errors are wanted; by default all. */
  checked?: string[];
  /** The file of the work that an import means. It need not be one of `texts`: a picture has no types. */
  links: [from: string, specifier: string, to: string][];
}

/** One run of the compiler, as it is sent to a worker. */
export interface TypeJob {
  /** The compiler's own bundle, in the harness's cache. */
  toolFile: string;
  /** Files in the cache, each holding the JSON of a package's declarations by their paths. */
  declarationFiles: string[];
  input: TypeInput;
  /** The packages that the work imports, if only for their types. */
  imported: string[];
}
