/** Warnings that say why a page lacks something. One that names an address counts only while the page is there. */
const MEANINGS: [RegExp, string][] = [
  [
    /No routes matched location "([^"?#]*)/,
    "No <Route> has a path that matches $1, so the routes show nothing there. Compare your paths, and your links, with the brief's.",
  ],
  [
    /Matched leaf route at location "([^"?#]*)[^"]*" does not have an element/,
    'The route for $1 has no element, so it shows nothing. Write element={<Page />}.',
  ],
  [
    /Query data cannot be undefined/,
    'The query function returned nothing, so the query failed. Return the data from it.',
  ],
  [/No queryFn was passed/, 'useQuery was given no queryFn, so it has nothing to fetch with.'],
];

export function warnedOf(warnings: Iterable<string>, path: string): string | undefined {
  for (const warning of warnings)
    for (const [pattern, words] of MEANINGS) {
      const found = pattern.exec(warning);
      if (found && (found[1] ?? path) === path) return words.replace('$1', () => path);
    }
  return undefined;
}
