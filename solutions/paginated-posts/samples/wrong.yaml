- name: fetches-everything
  fails: asks-for-ten
  edits:
    - find: '?_page=${page}&_limit=${PAGE_SIZE}'
      replace: '?_limit=1000'
    - find: await response.json()
      replace: (await response.json()).slice(page * 10 - 10, page * 10)

- name: always-ten-pages
  fails: first-page
  edits:
    - find: Number(response.headers.get('X-Total-Count'))
      replace: '100'

- name: short-page-not-counted
  fails: first-page
  edits:
    - find: Math.ceil
      replace: Math.floor

- name: page-not-in-the-key
  fails: turns-pages
  edits:
    - find: "['posts', page]"
      replace: "['posts']"

- name: previous-goes-to-the-start
  fails: turns-pages
  edits:
    - find: setPage(page - 1)
      replace: setPage(1)

- name: previous-never-disabled
  fails: ends
  edits:
    - find: ' disabled={page === 1}'
      replace: ''

- name: last-page-guessed-from-length
  fails: ends
  edits:
    - find: page >= data.pages
      replace: data.posts.length < PAGE_SIZE

- name: short-last-page-out-of-reach
  fails: ends
  base: fetch-then-turn
  edits:
    - find: wanted * 10 >= shown.total
      replace: (wanted + 1) * 10 > shown.total

- name: no-first-loading-state
  fails: loading
  edits:
    - find: isFetching &&
      replace: data && isFetching &&

- name: loading-never-ends
  fails: loading
  edits:
    - find: isFetching &&
      replace: '!isError &&'

- name: list-blanks
  fails: keeps-old-page
  edits:
    - find: 'placeholderData: keepPreviousData,'
      replace: ''

- name: option-of-version-four
  fails: keeps-old-page
  edits:
    - find: 'placeholderData: keepPreviousData,'
      replace: 'keepPreviousData: true,'

- name: no-sign-of-loading
  fails: keeps-old-page
  edits:
    - find: data, isFetching,
      replace: 'data, isLoading: isFetching,'

- name: stale-at-once
  fails: caches
  edits:
    - find: staleTime
      replace: gcTime

- name: fresh-for-five-seconds
  fails: caches
  edits:
    - find: 60_000
      replace: '5000'

- name: error-replaces-the-buttons
  fails: error
  edits:
    - find: "  return (\n    <main>"
      replace: "  if (isError) return <p>Error</p>;\n  return (\n    <main>"

- name: unchecked-status
  fails: error
  edits:
    - find: if (!response.ok)
      replace: if (false)

- name: error-stays
  fails: error
  base: fetch-then-turn
  edits:
    - find: setFailed(0);
      replace: ''

- name: own-cache
  fails: uses-query
  base: fetch-then-turn
  edits:
    - find: useQueryClient();
      replace: ownClient;
    - find: interface Shown
      replace: |
        const cache = {};
        const ownClient = { fetchQuery: ({ queryKey, queryFn }) => (cache[queryKey] ??= queryFn()) };
        interface Shown

- name: impure-updater
  fails: strict-mode
  edits:
    - find: const [page, setPage] = useState(1);
      replace: |
        const [{ page }, setState] = useState({ page: 1 });
        const setPage = (to) => setState((old) => { old.page += to - page; return { ...old }; });

- name: busy-while-prefetch
  fails: explore

- name: aria-disabled-only
  fails: ends
  edits:
    - find: 'disabled={!data || page >= data.pages}'
      replace: 'aria-disabled={!data || page >= data.pages}'

- name: next-with-no-posts
  fails: ends
  edits:
    - find: 'page >= data.pages'
      replace: 'page === data.pages'
