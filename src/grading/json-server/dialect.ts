import type { Row } from './setup.ts';

export interface Answer {
  status?: number;
  body: unknown;
  headers?: Record<string, string>;
}

/** What differs between the majors of json-server. Each is made over one database, which it changes. */
export interface Dialect {
  notFound: Answer;
  /** The fields that a request sends. It throws on malformed JSON. */
  read: (contentType: string, body: string) => object;
  list: (name: string, rows: Row[], url: URL) => Answer;
  /** The row with the related ones that the query asks for. */
  withRelated: (name: string, row: Row, query: URLSearchParams) => Row;
  /** Adds a row. */
  create: (rows: Row[], fields: Row) => Answer;
  /** Deals with the rows that pointed to one that is gone, and gives the reply's body. */
  afterDelete: (name: string, row: Row, query: URLSearchParams) => unknown;
}
