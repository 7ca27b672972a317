- name: about-is-no-heading
  fails: pages
  edits:
    - file: pages/About.tsx
      find: <h1 className="title">About</h1>
      replace: <p>About</p>

- name: one-part-catch-all
  fails: not-found
  edits:
    - find: path="*"
      replace: path=":page"

- name: menu-in-a-div
  fails: nav
  edits:
    - file: Layout.tsx
      find: '<nav '
      replace: '<div '
    - file: Layout.tsx
      find: </nav>
      replace: </div>

- name: not-found-outside-layout
  fails: nav-everywhere
  edits:
    - find: <Route path="*" element={<NotFound />} />
      replace: ''
    - find: </Routes>
      replace: <Route path="*" element={<NotFound />} /></Routes>

- name: link-loads-page
  fails: follows-links
  edits:
    - file: Layout.tsx
      find: to="/about"
      replace: to="/about" reloadDocument

- name: link-replaces
  fails: follows-links
  edits:
    - file: Layout.tsx
      find: to="/about"
      replace: to="/about" replace

- name: plain-link
  fails: current-link
  edits:
    - file: Layout.tsx
      find: NavLink, Outlet
      replace: Link as NavLink, Outlet

- name: picks-by-pathname
  fails: routes
  edits:
    - find: Route, Routes }
      replace: Route, Routes, useLocation }
    - find: = useSession();
      replace: = useSession(); const { pathname } = useLocation();
    - find: <Route index element={<PostList />} />
      replace: ''
    - find: <Route path="about" element={<About />} />
      replace: ''
    - find: element={<NotFound />}
      replace: "element={{ '/': <PostList />, '/about': <About /> }[pathname] ?? <NotFound />}"

- name: wrong-address
  fails: lists-posts
  edits:
    - file: api.ts
      find: fetch(POSTS_URL))
      replace: fetch(`${POSTS_URL}s`))

- name: data-read-before-reply
  fails: lists-posts
  edits:
    - file: pages/PostList.tsx
      find: if (isPending) return <Loading />;
      replace: ''

- name: first-twenty
  fails: lists-all
  edits:
    - file: pages/PostList.tsx
      find: matches.toReversed()
      replace: matches.slice(0, 20)

- name: wrong-parameter
  fails: post-page
  edits:
    - find: posts/:id
      replace: posts/:postId

- name: id-as-index
  fails: post-page
  base: one-query
  edits:
    - find: posts.find((one) => String(one.id) === id)
      replace: posts[id - 1]

- name: no-author
  fails: post-parts
  edits:
    - file: pages/PostPage.tsx
      find: by {post.author}
      replace: ''

- name: relative-link
  fails: post-links
  edits:
    - file: pages/PostList.tsx
      find: '`/posts/${post.id}`'
      replace: '`/post/${post.id}`'

- name: post-link-loads-page
  fails: post-links
  edits:
    - file: pages/PostList.tsx
      find: <Link
      replace: <Link reloadDocument

- name: loader-fetches-alone
  fails: uses-query
  base: data-router
  edits:
    - find: return client.fetchQuery({
      replace: return (({ queryFn }) => queryFn())({

- name: post-waits-blank
  fails: loading
  edits:
    - file: pages/PostPage.tsx
      find: return <Loading />
      replace: return null

- name: no-pending-navigation
  fails: loading
  base: data-router
  edits:
    - find: "{navigation.state === 'loading' && <progress />}"
      replace: ''

- name: key-without-id
  fails: own-post
  edits:
    - file: api.ts
      find: "['post', id]"
      replace: "['post']"

- name: status-ignored
  fails: error
  edits:
    - file: api.ts
      find: if (!response.ok) throw new Error(`HTTP ${response.status}`);
      replace: ''

- name: error-while-waiting
  fails: no-false-error
  edits:
    - file: pages/PostList.tsx
      find: return <Loading />
      replace: return <><Loading /><Problem>No data</Problem></>

- name: empty-while-waiting
  fails: empty
  edits:
    - file: pages/PostList.tsx
      find: return <Loading />
      replace: return <><Loading /><p>No posts</p></>

- name: missing-is-an-error
  fails: missing-post
  edits:
    - file: api.ts
      find: 'response.status === 404 ? null : '
      replace: ''

- name: every-error-is-missing
  fails: missing-post
  edits:
    - file: pages/PostPage.tsx
      find: We could not get this post.
      replace: Post not found

- name: boundary-around-layout
  fails: nav-stays
  base: data-router
  edits:
    - find: 'ErrorBoundary: Trouble,'
      replace: ''
    - find: 'Component: Shell,'
      replace: 'Component: Shell, ErrorBoundary: Trouble,'

- name: unfiltered-list
  fails: search
  edits:
    - file: pages/PostList.tsx
      find: matches.toReversed()
      replace: posts.toReversed()

- name: query-keeps-case
  fails: search-matches
  edits:
    - file: pages/PostList.tsx
      find: query.toLowerCase()
      replace: query

- name: query-as-pattern
  fails: search-matches
  edits:
    - file: pages/PostList.tsx
      find: .includes(query.toLowerCase())
      replace: .match(query.toLowerCase())

- name: box-keyed-by-query
  fails: keeps-focus
  edits:
    - file: pages/PostList.tsx
      find: <input
      replace: <input key={query}

- name: box-goes-while-loading
  fails: keeps-focus
  base: server-search
  edits:
    - find: 'placeholderData: keepPreviousData,'
      replace: ''
    - find: function type({
      replace: |-
        if (posts.isPending) return <Spinner />;
        function type({

- name: empty-by-all-posts
  fails: no-match
  edits:
    - file: pages/PostList.tsx
      find: matches.length === 0
      replace: posts.length === 0

- name: query-not-encoded
  fails: writes-query
  edits:
    - file: pages/PostList.tsx
      find: 'setParams({ q: text }'
      replace: setParams(`q=${text}`

- name: trimmed-while-typing
  fails: writes-query
  edits:
    - file: pages/PostList.tsx
      find: 'q: text'
      replace: 'q: text.trim()'

- name: box-starts-empty
  fails: reads-query
  edits:
    - file: pages/PostList.tsx
      find: value={query}
      replace: ''

- name: box-read-once
  fails: follows-address
  edits:
    - file: pages/PostList.tsx
      find: value={query}
      replace: defaultValue={query}

- name: box-ignores-links
  fails: follows-address
  edits:
    - file: pages/PostList.tsx
      find: value={query}
      replace: "key={useNavigationType() === 'POP' ? (lastPop = query) : lastPop} defaultValue={query}"
    - file: pages/PostList.tsx
      find: export function PostList
      replace: let lastPop = ''; export function PostList
    - file: pages/PostList.tsx
      find: '{ Link, useSearchParams }'
      replace: '{ Link, useNavigationType, useSearchParams }'

- name: unlabelled-name
  fails: logs-in
  edits:
    - file: pages/Login.tsx
      find: <label className="block font-medium">
      replace: <div>
    - file: pages/Login.tsx
      find: </label>
      replace: </div>

- name: name-not-shown
  fails: dashboard
  edits:
    - file: pages/Dashboard.tsx
      find: <strong>{name}</strong>
      replace: a guest

- name: login-leads-home
  fails: dashboard
  edits:
    - find: <Navigate to="/dashboard" replace />
      replace: <Navigate to="/" replace />

- name: guard-leads-home
  fails: guard
  edits:
    - find: <Navigate to="/login" replace />
      replace: <Navigate to="/" replace />

- name: guard-in-effect
  fails: no-flash
  base: suspense-and-cookie
  edits:
    - find: 'return name ? <Office name={name} /> : null;'
      replace: return <Office name={name} />;

- name: spaces-log-in
  fails: blank-name
  edits:
    - file: pages/Login.tsx
      find: '!name.trim()'
      replace: '!name'

- name: login-only-looks-disabled
  fails: blank-name
  edits:
    - file: pages/Login.tsx
      find: ' disabled='
      replace: ' aria-disabled='

- name: no-dashboard-link
  fails: dashboard-link
  edits:
    - file: Layout.tsx
      find: <NavLink to="/dashboard">Dashboard</NavLink>
      replace: ''

- name: login-stays-in-history
  fails: back-after-login
  base: server-search
  edits:
    - find: "navigate('/dashboard', { replace: true })"
      replace: navigate('/dashboard')

- name: name-not-stored
  fails: stays-logged-in
  edits:
    - file: useSession.ts
      find: localStorage.setItem(KEY, newName);
      replace: ''

- name: name-read-in-effect
  fails: stays-logged-in
  edits:
    - file: useSession.ts
      find: '{ useState }'
      replace: '{ useEffect, useState }'
    - file: useSession.ts
      find: useState(() => localStorage.getItem(KEY));
      replace: useState(null); useEffect(() => setName(localStorage.getItem(KEY)), []);
    - find: 'name ? <Navigate to="/dashboard" replace /> : <Login onLogIn={logIn} />'
      replace: <Login onLogIn={logIn} />

- name: parse-unguarded
  fails: damaged-storage
  edits:
    - file: useSession.ts
      find: localStorage.getItem(KEY)
      replace: JSON.parse(localStorage.getItem(KEY))
    - file: useSession.ts
      find: KEY, newName
      replace: KEY, JSON.stringify(newName)

- name: wrapper-trusted
  fails: damaged-storage
  base: server-search
  edits:
    - file: auth.jsx
      find: "typeof saved?.name === 'string' ? saved : null"
      replace: saved
    - find: '{user.name}!'
      replace: '{user.name.toUpperCase()}!'

- name: logout-leaves-storage
  fails: logs-out
  edits:
    - file: useSession.ts
      find: localStorage.removeItem(KEY);
      replace: ''

- name: button-submits-nothing
  fails: sends-post
  edits:
    - file: PostForm.tsx
      find: '<button '
      replace: '<button type="button" '

- name: no-content-type
  fails: post-stored
  edits:
    - file: api.ts
      find: "headers: { 'Content-Type': 'application/json' },"
      replace: ''

- name: fixed-author
  fails: post-stored
  edits:
    - file: pages/Dashboard.tsx
      find: author={name}
      replace: author="Me"

- name: title-of-spaces
  fails: refuses-invalid
  edits:
    - file: PostForm.tsx
      find: .trim()
      replace: ''

- name: twenty-is-too-few
  fails: refuses-invalid
  edits:
    - file: PostForm.tsx
      find: min(20
      replace: min(21

- name: nineteen-is-enough
  fails: refuses-invalid
  edits:
    - file: PostForm.tsx
      find: min(20
      replace: min(19

- name: messages-swapped
  fails: messages
  edits:
    - file: PostForm.tsx
      find: '{errors.body?.message}'
      replace: '{errors.title?.message}'

- name: bubbles-only
  fails: messages
  edits:
    - file: PostForm.tsx
      find: rows={6}
      replace: rows={6} required

- name: goes-to-list
  fails: opens-new-post
  edits:
    - file: PostForm.tsx
      find: '{`/posts/${publish.data.id}`}'
      replace: '"/"'

- name: list-not-invalidated
  fails: lists-new-post
  edits:
    - file: PostForm.tsx
      find: 'onSuccess: () => queryClient.invalidateQueries(listQuery),'
      replace: ''

- name: cache-of-one-post
  fails: lists-new-post
  base: one-query
  edits:
    - find: (posts) => posts && [post, ...posts]
      replace: (posts = []) => [post, ...posts]

- name: added-twice
  fails: lists-new-post
  base: one-query
  edits:
    - find: '[post, ...posts]'
      replace: '[post, ...posts, post]'

- name: publish-only-looks-disabled
  fails: sends-once
  edits:
    - file: PostForm.tsx
      find: ' disabled='
      replace: ' aria-disabled='

- name: enabled-before-leaving
  fails: sends-once
  base: suspense-and-cookie
  edits:
    - find: status === 'pending' || status === 'success'
      replace: status === 'pending'

- name: silent-failure
  fails: publish-fails
  edits:
    - file: PostForm.tsx
      find: publish.isError &&
      replace: false &&

- name: reset-before-reply
  fails: publish-fails
  edits:
    - file: PostForm.tsx
      find: register,
      replace: register, reset,
    - file: PostForm.tsx
      find: publish.mutate({ ...draft, author })
      replace: '{ publish.mutate({ ...draft, author }); reset(); }'

- name: stuck-after-failure
  fails: publish-fails
  base: one-query
  edits:
    - find: isSending.current = false;
      replace: ''

- name: rules-without-zod
  fails: form-libraries
  base: one-query
  edits:
    - find: RULES[field].safeParse(text).success
      replace: "text.trim().length >= (field === 'body' ? 20 : 1)"

- name: logs-out-on-clean-up
  fails: strict-mode
  edits:
    - file: useSession.ts
      find: '{ useState }'
      replace: '{ useEffect, useState }'
    - file: useSession.ts
      find: function logIn(
      replace: |-
        useEffect(() => logOut, []);
        function logIn(

- name: debounce-outlives-list
  fails: explore
  base: server-search
  edits:
    - find: return () => clearTimeout(timer.current);
      replace: ''

- name: only-plain-list-invalidated
  fails: explore
  base: server-search
  edits:
    - find: "invalidateQueries({ queryKey: ['posts'] })"
      replace: "invalidateQueries({ queryKey: ['posts', { q: '' }] })"

- name: body-as-html
  fails: explore
  edits:
    - file: pages/PostPage.tsx
      find: '">{post.body}</p>'
      replace: '" dangerouslySetInnerHTML={{ __html: post.body }} />'
