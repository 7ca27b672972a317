export type Row = Record<string, unknown>;

/** A list of rows or a single row, by resource. */
export type Database = Record<string, Row[] | Row>;

/** How a lab starts json-server. It is plain JSON. */
export interface JsonServerSetup {
  /** The database's path in the project. */
  file: string;
  database: Database;
  major: 0 | 1;
  /** With none, any port of this machine is answered. */
  ports: number[];
  /** From a pattern to a path, as in routes.json. Each applies in turn. */
  rewrites: [from: string, to: string][];
  /** The field that identifies a row. */
  id: string;
  /** What follows `post` in the field that points to a post. */
  foreignKeySuffix: string;
  /** Whoever delivers a reply waits this long first. */
  delayMs: number;
}
