- name: hard-coded-posts
  fails: asks-api
  edits:
    - find: "    fetchPosts()\n"
      replace: "    Promise.resolve([{ id: 1, title: 'Hello', body: 'World' }])\n"

- name: no-loading-state
  fails: loading
  edits:
    - find: <p role="status">Loading…</p>
      replace: <div className="spinner" />

- name: loading-ends-at-once
  fails: loading
  base: three-flags
  edits:
    - find: void load();
      replace: void load(); setLoading(false);

- name: loading-on-a-timer
  fails: loading
  base: three-flags
  edits:
    - find: void load();
      replace: void load(); setTimeout(() => setLoading(false), 1500);

- name: error-while-pending
  fails: loading
  edits:
    - find: state.status === 'failed' &&
      replace: state.status !== 'done' &&

- name: titles-only
  fails: shows-posts
  edits:
    - find: <p>{post.body}</p>
      replace: ''

- name: bodies-only
  fails: shows-posts
  edits:
    - find: <h2>{post.title}</h2>
      replace: ''

- name: bodies-cut-short
  fails: shows-posts
  edits:
    - find: '{post.body}'
      replace: '{post.body.slice(0, 50)}…'

- name: bodies-folded-away
  fails: shows-posts
  base: suspense
  edits:
    - find: ' open>'
      replace: '>'

- name: nine-posts
  fails: shows-posts
  base: three-flags
  edits:
    - find: slice(0, 10)
      replace: slice(0, 9)

- name: skips-the-first-post
  fails: shows-posts
  base: three-flags
  edits:
    - find: slice(0, 10)
      replace: slice(1, 11)

- name: loading-never-ends
  fails: loading-ends
  edits:
    - find: state.status === 'pending' &&
      replace: state.status !== 'failed' &&

- name: always-busy
  fails: loading-ends
  base: query-with-retries
  edits:
    - find: aria-busy={isPending}
      replace: aria-busy

- name: labelled-spinner-stays
  fails: loading-ends
  edits:
    - find: '{state.status === ''pending'' && <p role="status">Loading…</p>}'
      replace: <div role="status" aria-label="Loading" />

- name: error-beside-the-posts
  fails: shows-posts
  edits:
    - find: state.status === 'failed' &&
      replace: state.status !== 'pending' &&

- name: failure-only-logged
  fails: network-error
  base: three-flags
  edits:
    - find: setError(err.message)
      replace: console.error(err)

- name: no-handler-for-the-network
  fails: network-error
  base: hidden-by-css
  edits:
    - find: request.onerror = () => setPhase('broken');
      replace: ''

- name: loading-beside-the-error
  fails: network-error
  edits:
    - find: state.status === 'pending' &&
      replace: state.status !== 'done' &&

- name: loading-on-the-line-of-the-error
  fails: network-error
  edits:
    - find: '{state.status === ''pending'' && <p role="status">Loading…</p>}'
      replace: "{state.status !== 'done' && 'Loading…'}"
    - find: <p role="alert">Something went wrong. Try again later.</p>
      replace: <span>Error</span>

- name: unchecked-status
  fails: http-error
  edits:
    - find: if (!response.ok)
      replace: if (false)

- name: unchecked-status-hidden-by-a-crash
  fails: http-error
  base: three-flags
  edits:
    - find: if (!res.ok)
      replace: if (false)

- name: only-server-errors
  fails: http-error
  base: three-flags
  edits:
    - find: '!res.ok'
      replace: res.status >= 500

- name: only-not-found
  fails: http-error
  edits:
    - find: '!response.ok'
      replace: response.status === 404

- name: empty-means-loading
  fails: empty-reply
  base: three-flags
  edits:
    - find: if (loading)
      replace: if (!error && posts.length === 0)

- name: empty-means-error
  fails: empty-reply
  base: three-flags
  edits:
    - find: setPosts(data.slice(0, 10));
      replace: if (data.length === 0) throw new Error('no posts'); setPosts(data.slice(0, 10));

- name: no-dependency-array
  fails: no-more-requests
  edits:
    - find: '}, []);'
      replace: '});'

- name: depends-on-loading
  fails: no-more-requests
  base: three-flags
  edits:
    - find: '}, []);'
      replace: '}, [loading]);'

- name: polls
  fails: no-more-requests
  base: query-with-retries
  edits:
    - find: "queryKey: ['posts'],"
      replace: "queryKey: ['posts'], refetchInterval: 60_000,"

- name: abort-shown-as-error
  fails: strict-mode
  base: three-flags
  edits:
    - find: "if (err.name !== 'AbortError') "
      replace: ''

- name: abort-ends-loading
  fails: strict-mode
  base: three-flags
  edits:
    - find: 'if (!controller.signal.aborted) '
      replace: ''

- name: ref-blocks-second-run
  fails: strict-mode
  edits:
    - find: let ignore = false;
      replace: if (started.current) return; started.current = true; let ignore = false;
    - find: export default function App() {
      replace: 'export default function App() { const [started] = useState({ current: false });'

- name: long-bodies-cut-short
  fails: shows-posts
  edits:
    - find: '{post.body}'
      replace: '{post.body.slice(0, 150)}'

- name: long-titles-cut-short
  fails: shows-posts
  edits:
    - find: '{post.title}'
      replace: '{post.title.slice(0, 40)}'

- name: only-the-named-statuses
  fails: http-error
  edits:
    - find: '!response.ok'
      replace: response.status === 404 || response.status === 500

- name: loading-ends-after-three-seconds
  fails: loading
  edits:
    - find: let ignore = false;
      replace: |
        let ignore = false;
        setTimeout(() => setState((now) => (now.status === 'pending' ? { status: 'done', posts: [] } : now)), 3000);

- name: polls-every-five-minutes
  fails: no-more-requests
  edits:
    - find: let ignore = false;
      replace: let ignore = false; setInterval(fetchPosts, 300_000);

- name: online-listener
  fails: explore

- name: refresh-hides-error
  fails: explore

- name: empty-retry-keeps-the-error
  fails: explore
  edits:
    - find: "if (!ignore) setState({ status: 'done', posts });"
      replace: "if (!ignore) setState(tries > 0 && posts.length === 0 ? { status: 'failed' } : { status: 'done', posts });"
    - find: 'useEffect(() => {'
      replace: 'const [tries, setTries] = useState(0); useEffect(() => {'
    - find: '}, []);'
      replace: '}, [tries]);'
    - find: '<h1>Posts</h1>'
      replace: "<h1>Posts</h1>{state.status === 'failed' && <button onClick={() => (setState({ status: 'pending' }), setTries(tries + 1))}>Retry</button>}"
