- name: query-never-enabled
  fails: asks-api
  edits:
    - find: 'queryFn: fetchPosts'
      replace: 'queryFn: fetchPosts, enabled: false'

- name: text-for-a-skeleton
  fails: skeleton
  edits:
    - find: <Skeleton />
      replace: <p role="status">Loading…</p>

- name: two-bars
  fails: skeleton
  base: filtered-in-effect
  edits:
    - find: "      <div role=\"status\" aria-busy=\"true\">\n        <i />\n"
      replace: "      <div role=\"status\" aria-busy=\"true\">\n"

- name: bars-with-text
  fails: skeleton
  base: early-returns
  edits:
    - find: '&nbsp;'
      replace: Loading

- name: unmarked-skeleton
  fails: skeleton
  edits:
    - find: role="status"
      replace: className="skeleton"

- name: empty-state-while-loading
  fails: skeleton
  edits:
    - find: "status === 'success' && <Matches posts={data}"
      replace: "status !== 'error' && <Matches posts={data ?? []}"

- name: error-while-loading
  fails: skeleton
  edits:
    - find: status === 'error'
      replace: '!data'

- name: reply-cut-short
  fails: shows-titles
  edits:
    - find: matches.map(
      replace: matches.slice(0, 50).map(

- name: asks-for-five
  fails: shows-titles
  base: filtered-in-effect
  edits:
    - find: _limit=20
      replace: _limit=5

- name: skeleton-stays
  fails: skeleton
  edits:
    - find: status === 'pending'
      replace: status !== 'error'

- name: box-not-connected
  fails: search
  edits:
    - find: query={query}
      replace: query=""

- name: two-boxes
  fails: search
  edits:
    - find: <h1>Dashboard</h1>
      replace: <h1>Dashboard</h1><input aria-label="Author" />

- name: starts-with
  fails: search
  edits:
    - find: .includes(
      replace: .startsWith(

- name: starts-of-words
  fails: search
  edits:
    - find: .includes(query.toLowerCase())
      replace: .split(' ').some((word) => word.startsWith(query.toLowerCase()))

- name: bodies-only
  fails: search
  edits:
    - find: post.title.toLowerCase()
      replace: post.body.toLowerCase()

- name: first-match-only
  fails: search
  edits:
    - find: matches.map(
      replace: 'matches.slice(0, query ? 1 : undefined).map('

- name: filters-the-filtered
  fails: search
  base: filtered-in-effect
  edits:
    - find: setRows(data.filter(
      replace: setRows((old) => (old ?? data).filter(

- name: clearing-ignored
  fails: search
  base: hidden-rows
  edits:
    - find: search(event.target.value)
      replace: event.target.value && search(event.target.value)

- name: one-keystroke-behind
  fails: search
  base: hidden-rows
  edits:
    - find: onChange={(event) => search(event.target.value)}
      replace: onKeyDown={(event) => search(event.currentTarget.value)}

- name: query-case-kept
  fails: search-plain-text
  edits:
    - find: query.toLowerCase()
      replace: query

- name: title-case-kept
  fails: search-plain-text
  edits:
    - find: post.title.toLowerCase()
      replace: post.title

- name: query-as-pattern
  fails: search-plain-text
  edits:
    - find: .includes(query.toLowerCase())
      replace: .match(query.toLowerCase())

- name: trimmed-while-typing
  fails: search-plain-text
  edits:
    - find: setQuery(event.target.value)
      replace: setQuery(event.target.value.trim())

- name: words-in-any-order
  fails: search-plain-text
  edits:
    - find: post.title.toLowerCase().includes(query.toLowerCase())
      replace: query.toLowerCase().split(' ').every((word) => post.title.toLowerCase().includes(word))

- name: query-in-the-key
  fails: search-is-local
  edits:
    - find: "['posts']"
      replace: "['posts', query]"

- name: debounced-query-in-the-key
  fails: search-is-local
  base: axios-debounced
  edits:
    - find: '{ limit: 10 }'
      replace: term

- name: empty-state-replaces-the-box
  fails: keeps-focus
  base: early-returns
  edits:
    - find: "includes(term));\n"
      replace: "includes(term));\n  if (shown.length === 0) return <p>No results</p>;\n"

- name: box-made-anew
  fails: keeps-focus
  edits:
    - find: <input type="search"
      replace: <input key={query} type="search"

- name: box-made-anew-when-nothing-matches
  fails: keeps-focus
  base: early-returns
  edits:
    - find: <input placeholder
      replace: <input key={String(shown.length === 0)} placeholder

- name: no-empty-state
  fails: no-match
  edits:
    - find: <p>No posts found.</p>
      replace: 'null'

- name: tests-the-full-list
  fails: no-match
  edits:
    - find: matches.length === 0
      replace: posts.length === 0

- name: empty-state-for-any-query
  fails: no-match
  base: early-returns
  edits:
    - find: shown.length === 0
      replace: (search || data.length === 0)

- name: empty-state-needs-a-query
  fails: empty-reply
  edits:
    - find: matches.length === 0
      replace: query && matches.length === 0

- name: empty-means-loading
  fails: empty-reply
  base: early-returns
  edits:
    - find: if (isLoading)
      replace: if (!error && data.length === 0)

- name: unchecked-status
  fails: error
  edits:
    - find: if (!response.ok)
      replace: if (false)

- name: network-failure-swallowed
  fails: error
  edits:
    - find: await fetch(POSTS_URL)
      replace: await fetch(POSTS_URL).catch(() => new Response('[]'))

- name: skeleton-beside-the-error
  fails: error
  edits:
    - find: status === 'pending'
      replace: '!data'

- name: empty-state-beside-the-error
  fails: error
  edits:
    - find: "status === 'success' && <Matches posts={data}"
      replace: "status !== 'pending' && <Matches posts={data ?? []}"

- name: searching-a-failure-finds-nothing
  fails: error
  edits:
    - find: "status === 'success' && <Matches posts={data}"
      replace: "(data || (status === 'error' && query)) && <Matches posts={data ?? []}"

- name: empty-reply-searched
  fails: empty-reply
  edits:
    - find: matches.length === 0
      replace: 'query ? posts.length > 0 && matches.length === 0 : posts.length === 0'

- name: imported-and-not-used
  fails: uses-query
  edits:
    - find: '{ useState }'
      replace: '{ useEffect, useState }'
    - find: "const { data, status } = useQuery({ queryKey: ['posts'], queryFn: fetchPosts });"
      replace: |
        const [{ data, status }, set] = useState({ data: [], status: 'pending' });
        useEffect(() => {
          fetchPosts().then((data) => set({ data, status: 'success' }), () => set({ data: [], status: 'error' }));
        }, []);

- name: query-for-show
  fails: uses-query
  edits:
    - find: '{ useState }'
      replace: '{ useEffect, useState }'
    - find: "const { data, status } = useQuery({ queryKey: ['posts'], queryFn: fetchPosts });"
      replace: |
        useQuery({ queryKey: ['posts'], queryFn: () => [] });
        const [{ data, status }, set] = useState({ data: [], status: 'pending' });
        useEffect(() => {
          fetchPosts().then((data) => set({ data, status: 'success' }), () => set({ data: [], status: 'error' }));
        }, []);

- name: query-only-copies
  fails: uses-query
  edits:
    - find: '{ useState }'
      replace: '{ useEffect, useState }'
    - find: "const { data, status } = useQuery({ queryKey: ['posts'], queryFn: fetchPosts });"
      replace: |
        const [posts, setPosts] = useState();
        useEffect(() => void fetchPosts().then(setPosts), []);
        const { data, status } = useQuery({ queryKey: ['posts'], queryFn: () => posts, enabled: Boolean(posts) });

- name: mounted-flag-never-reset
  fails: strict-mode
  base: filtered-in-effect
  edits:
    - find: const [rows, setRows] = useState(null);
      replace: |
        const [rows, setRows] = useState(null);
        const [mounted] = useState({ current: true });
        useEffect(() => () => { mounted.current = false; }, []);
    - find: if (!data) return;
      replace: if (!data || !mounted.current) return;

- name: polls-and-asks-for-each-query
  fails: search-is-local
  base: from-brief-polling
  edits:
    - find: "['posts']"
      replace: "['posts', search], placeholderData: (earlier) => earlier"

- name: drawn-skeleton-stays
  fails: skeleton
  edits:
    - find: <h1>Dashboard</h1>
      replace: <svg role="status"><title>Loading</title><rect /><rect /><rect /></svg>

- name: arrival-resets-filter
  fails: explore

- name: caps-matches
  fails: explore
