import type { Patch } from './patch.ts';

/** Rules that name a library are judged by what runs, which `__probe` reports (browser/program/libraries.ts). */
export const TANSTACK_QUERY: Patch[] = [
  {
    file: '@tanstack/query-core/build/modern/query.js',
    reason: 'Reports each query that fetches.',
    find: 'async fetch(options, fetchOptions) {',
    count: 1,
    replace: '$& __probe("query", this);',
  },
  {
    file: '@tanstack/query-core/build/modern/query.js',
    reason: 'Reports the data that a query fetched.',
    find: 'this.setData(data);',
    count: 1,
    replace: '__probe("query-data", data); $&',
  },
];
