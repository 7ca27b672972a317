- name: home-is-protected-too
  fails: home
  base: context-and-storage
  edits:
    - find: <h2>Welcome home</h2>
      replace: <Private><h2>Welcome home</h2></Private>

- name: no-home-heading
  fails: home
  edits:
    - find: <h1>Home</h1>
      replace: <h1>Welcome</h1>

- name: links-for-members-only
  fails: home
  edits:
    - find: <nav>
      replace: <nav hidden={!loggedIn}>

- name: starts-logged-in
  fails: starts-logged-out
  edits:
    - find: useState(false)
      replace: useState(true)

- name: no-links-on-the-login-page
  fails: links-everywhere
  edits:
    - find: <nav>
      replace: <nav hidden={useLocation().pathname === '/login'}>

- name: no-links-for-members
  fails: links-everywhere
  edits:
    - find: <nav>
      replace: <nav hidden={loggedIn}>

- name: one-page-for-both
  fails: private-pages
  edits:
    - find: <h1>Settings</h1>
      replace: <h1>Profile</h1>

- name: guard-without-outlet
  fails: private-pages
  edits:
    - find: <Outlet />
      replace: ''

- name: settings-unguarded
  fails: redirects
  edits:
    - find: if (!loggedIn)
      replace: if (!loggedIn && pathname === '/profile')

- name: sent-home
  fails: redirects
  edits:
    - find: <Navigate to="/login"
      replace: <Navigate to="/"

- name: login-shown-in-place
  fails: redirects
  base: context-and-storage
  edits:
    - find: '<Navigate to="/login" replace state={{ from: location }} />'
      replace: <Login />

- name: redirect-after-rendering
  fails: no-flash
  base: slow-store
  edits:
    - find: token ? <Outlet />
      replace: true ? <Outlet />

- name: navigate-beside-the-page
  fails: no-flash
  edits:
    - find: if (!loggedIn) return <Navigate
      replace: const away = !loggedIn && <Navigate
    - find: <Outlet />
      replace: '{away}<Outlet />'

- name: login-heading-says-profile
  fails: no-flash
  edits:
    - find: Welcome back
      replace: Log in to see your profile

- name: button-misnamed
  fails: login-button
  edits:
    - find: "Log in\n"
      replace: "Enter\n"

- name: needs-a-field
  fails: logs-in
  base: context-and-storage
  edits:
    - find: placeholder="Nickname (optional)"
      replace: placeholder="Nickname" required

- name: only-navigates
  fails: logs-in
  base: context-and-storage
  edits:
    - find: signIn();
      replace: ''

- name: always-profile
  fails: returns
  edits:
    - find: state?.from ?? '/profile'
      replace: "'/profile'"

- name: stays-on-login
  fails: returns
  base: context-and-storage
  edits:
    - find: 'void navigate(from, { replace: true });'
      replace: ''

- name: query-dropped
  fails: returns-with-query
  edits:
    - find: pathname + search
      replace: pathname

- name: query-not-encoded
  fails: returns-with-query
  base: loaders-and-actions
  edits:
    - find: encodeURIComponent(pathname + search)
      replace: pathname + search

- name: home-by-default
  fails: direct-login
  edits:
    - find: ?? '/profile'
      replace: ?? '/'

- name: login-pushes
  fails: back
  base: context-and-storage
  edits:
    - find: 'if (wasIn) return <Navigate to={from} replace />;'
      replace: ''
    - find: 'navigate(from, { replace: true })'
      replace: navigate(from)

- name: default-pushes
  fails: back
  base: context-and-storage
  edits:
    - find: 'if (wasIn) return <Navigate to={from} replace />;'
      replace: ''
    - find: '{ replace: true }'
      replace: "{ replace: from !== '/profile' }"

- name: plain-anchors
  fails: stays-logged-in
  edits:
    - find: <Link to="/profile">Profile</Link>
      replace: <a href="/profile">Profile</a>
    - find: <Link to="/settings">Settings</Link>
      replace: <a href="/settings">Settings</a>

- name: home-link-reloads
  fails: stays-logged-in
  edits:
    - find: <Link to="/">Home</Link>
      replace: <a href="/">Home</a>

- name: logout-on-one-page
  fails: logs-out
  edits:
    - find: onClick={onLogOut}
      replace: onClick={onLogOut} hidden={pathname === '/settings'}

- name: logout-only-navigates
  fails: logs-out
  base: context-and-storage
  edits:
    - find: signOut();
      replace: ''

- name: state-not-cleared
  fails: logs-out
  base: context-and-storage
  edits:
    - file: auth.jsx
      find: setUser(null);
      replace: ''

- name: storage-not-cleared
  fails: logout-lasts
  base: context-and-storage
  edits:
    - file: auth.jsx
      find: localStorage.removeItem('user');
      replace: ''

- name: false-stored-as-text
  fails: logout-lasts
  base: context-and-storage
  edits:
    - file: auth.jsx
      find: localStorage.removeItem('user');
      replace: localStorage.setItem('user', false);

- name: redirect-pushes-twice
  fails: strict-mode
  base: context-and-storage
  edits:
    - find: 'if (wasIn) return <Navigate to={from} replace />;'
      replace: ''
    - find: to="/login" replace
      replace: to="/login"

- name: local-return-to
  fails: explore

- name: older-login-entry-stays
  fails: explore
  base: context-and-storage
  edits:
    - find: 'if (wasIn) return <Navigate to={from} replace />;'
      replace: ''
