- name: hook-not-exported
  fails: hook-searches
  edits:
    - find: export function useSearch
      replace: function useSearch

- name: query-not-encoded
  fails: any-query
  edits:
    - find: encodeURIComponent(query)
      replace: query

- name: two-letters-at-least
  fails: any-query
  edits:
    - find: if (query === '') return;
      replace: if (query.length < 2) return;

- name: no-results-keeps-the-old
  fails: any-query
  base: ignore-flag
  edits:
    - find: if (!ignore) setResults
      replace: if (!ignore && data.length) setResults

- name: page-filters-by-query
  fails: page-searches
  edits:
    - find: results.map(
      replace: results.filter(({ title }) => title.includes(query)).map(

- name: page-hides-the-error
  fails: page-searches
  edits:
    - find: '{error && <p'
      replace: '{error && loading && <p'

- name: old-error-shown-while-loading
  fails: page-searches
  base: request-counter
  edits:
    - find: error && !loading
      replace: error

- name: only-debounced
  fails: page-race
  base: debounced-axios
  edits:
    - find: return () => controller.abort();
      replace: ''

- name: restores-after-a-late-reply
  fails: page-race
  base: request-counter
  edits:
    - find: if (mine === latest.current) setState({ ...IDLE, results });
      replace: setState((old) => { if (mine !== latest.current) setTimeout(() => setState(old), 50); return { ...IDLE, results }; });

- name: flag-shared-by-all-runs
  fails: hook-race
  base: ignore-flag
  edits:
    - find: export function useSearch
      replace: let ignore; export function useSearch
    - find: let ignore = false;
      replace: ignore = false;

- name: cache-hit-leaves-the-counter
  fails: back-to-earlier-query
  base: request-counter
  edits:
    - find: const mine = ++latest.current;
      replace: 'const mine = cache.current.has(query) ? 0 : ++latest.current;'

- name: unguarded-finally
  fails: loading
  base: ignore-flag
  edits:
    - find: if (!ignore) setLoading(false);
      replace: setLoading(false);

- name: loading-stays-after-failure
  fails: loading
  edits:
    - find: 'results: [], loading: false, error })'
      replace: 'results: [], loading: true, error })'

- name: status-not-checked
  fails: error
  base: ignore-flag
  edits:
    - find: if (!response.ok) throw new Error('Bad status');
      replace: ''

- name: error-never-cleared
  fails: error
  base: ignore-flag
  edits:
    - find: setError('');
      replace: ''

- name: cancelling-is-an-error
  fails: older-failure
  edits:
    - find: if (!controller.signal.aborted) setSearch(next);
      replace: setSearch(next);

- name: unguarded-catch
  fails: older-failure
  base: ignore-flag
  edits:
    - find: if (!ignore) setError
      replace: setError

- name: older-success-clears-the-error
  fails: older-failure
  base: ignore-flag
  edits:
    - find: if (!ignore) setResults(data);
      replace: if (!ignore) setResults(data); setError('');

- name: asks-for-the-empty-query
  fails: empty-query
  edits:
    - find: if (query === '') return;
      replace: ''

- name: empty-query-leaves-the-counter
  fails: empty-query
  base: request-counter
  edits:
    - find: const mine = ++latest.current;
      replace: const mine = query && ++latest.current;

- name: empty-query-keeps-loading
  fails: empty-query
  base: ignore-flag
  edits:
    - find: "setResults([]);\n      setLoading(false);"
      replace: setResults([]);

- name: module-level-counter
  fails: independent
  base: request-counter
  edits:
    - find: const latest = useRef(0);
      replace: ''
    - find: const IDLE
      replace: 'const latest = { current: 0 }; const IDLE'

- name: skips-a-repeated-query
  fails: strict-mode
  edits:
    - find: import { useEffect, useState }
      replace: import { useEffect, useRef, useState }
    - find: useEffect(() => {
      replace: const asked = useRef(''); useEffect(() => { if (asked.current === query) return; asked.current = query;

- name: outcome-per-text
  fails: explore

- name: loading-until-some-result
  fails: loading
  edits:
    - find: 'finish({ results, loading: false,'
      replace: 'finish({ results, loading: results.length === 0,'

- name: checks-before-the-body
  fails: explore
  edits:
    - find: 'encodeURIComponent(query)}`, { signal });'
      replace: 'encodeURIComponent(query)}`).finally(() => signal.throwIfAborted());'
    - find: '(results) => finish({'
      replace: '(results) => setSearch({'
