- name: misspelt-path
  fails: pages
  edits:
    - find: path="/about"
      replace: path="/about-us"

- name: not-a-heading
  fails: pages
  edits:
    - find: <h1>Products</h1>
      replace: <p>Products</p>

- name: site-title-says-home
  fails: pages
  edits:
    - find: <main>
      replace: <main><h2>Home and Garden</h2>

- name: memory-router
  fails: pages
  base: parent-class
  edits:
    - find: '{ BrowserRouter,'
      replace: '{ MemoryRouter as BrowserRouter,'

- name: hash-router
  fails: pages
  base: parent-class
  edits:
    - find: '{ BrowserRouter,'
      replace: '{ HashRouter as BrowserRouter,'

- name: div-for-nav
  fails: nav
  edits:
    - find: <nav className
      replace: <div className
    - find: </nav>
      replace: </div>

- name: link-missing
  fails: links
  edits:
    - find: <NavLink to="/about">About</NavLink>
      replace: ''

- name: page-outside-the-layout
  fails: nav
  base: three-navs
  edits:
    - find: <Routes>
      replace: <Routes><Route path="/about" element={<h1>About</h1>} />

- name: plain-anchors
  fails: follows-links
  base: parent-class
  edits:
    - find: <Link to={to} aria-current
      replace: <a href={to} aria-current
    - find: "{label}\n      </Link>"
      replace: '{label}</a>'

- name: one-link-reloads
  fails: follows-links
  edits:
    - find: <NavLink to="/">
      replace: <NavLink to="/" reloadDocument>

- name: relative-link
  fails: follows-links
  base: parent-class
  edits:
    - find: to="/about"
      replace: to="about"

- name: address-never-changes
  fails: follows-links
  base: parent-class
  edits:
    - find: '{ BrowserRouter,'
      replace: '{ MemoryRouter as BrowserRouter,'
    - find: <BrowserRouter>
      replace: <BrowserRouter initialEntries={[window.location.pathname]}>

- name: links-replace
  fails: back
  base: parent-class
  edits:
    - find: <Link to={to}
      replace: <Link replace to={to}

- name: one-link-replaces
  fails: back
  edits:
    - find: <NavLink to="/">
      replace: <NavLink to="/" replace>

- name: no-aria-current
  fails: aria-current
  base: parent-class
  edits:
    - find: " aria-current={current ? 'page' : false}"
      replace: ''

- name: aria-current-true
  fails: aria-current
  base: parent-class
  edits:
    - find: "current ? 'page' : false"
      replace: current

- name: home-always-current
  fails: aria-current
  base: parent-class
  edits:
    - find: pathname === to
      replace: pathname.startsWith(to)

- name: logo-is-current-too
  fails: aria-current
  edits:
    - find: </nav>
      replace: <NavLink to="/">Corner shop</NavLink></nav>

- name: current-read-once
  fails: aria-current
  base: attribute-selector
  edits:
    - find: function MenuLink
      replace: const opened = window.location.pathname; function MenuLink
    - find: useMatch(to)
      replace: opened === to

- name: no-highlight
  fails: highlight
  base: parent-class
  edits:
    - find: "{current ? 'item item-on' : 'item'}"
      replace: '"item"'

- name: home-always-lit
  fails: highlight
  base: parent-class
  edits:
    - find: "current ? 'item item-on'"
      replace: "pathname.startsWith(to) ? 'item item-on'"

- name: every-link-lit
  fails: highlight
  base: three-navs
  edits:
    - find: ({ isActive }) =>
      replace: (isActive) =>

- name: the-others-lit
  fails: highlight
  base: lazy-pages
  edits:
    - find: isActive ? 'ring'
      replace: "!isActive ? 'ring'"

- name: lit-only-by-focus
  fails: highlight
  base: attribute-selector
  edits:
    - file: menu.css
      find: a[aria-current='page']
      replace: a.active

- name: highlight-ignores-back
  fails: highlight
  base: attribute-selector
  edits:
    - find: import './menu.css';
      replace: let clicked = window.location.pathname;
    - find: <Link to={to}
      replace: "<Link onClick={() => (clicked = to)} className={clicked === to ? 'on' : ''} to={to}"

- name: page-picked-by-hand
  fails: routes
  base: attribute-selector
  edits:
    - find: useMatch, useRoutes }
      replace: useMatch, useLocation }
    - find: useRoutes([
      replace: pick([
    - find: export default function Site() {
      replace: >-
        export default function Site() { const { pathname } = useLocation();
        const pick = (pages) => pages.find(({ path }) => path.startsWith(pathname)).element;

- name: one-route-for-everything
  fails: routes
  base: title-from-handle
  edits:
    - find: useMatches }
      replace: useLocation }
    - find: const { title } = useMatches().at(-1).handle;
      replace: const title = useLocation().pathname.slice(1) || 'Home';
    - find: "element: <Layout />,\n    children: ["
      replace: "path: '*', element: <Layout />, handle: ["

- name: effect-runs-once-only
  fails: strict-mode
  edits:
    - find: export default function App() {
      replace: >-
        import { useEffect, useState } from 'react';
        export default function App() { const [ready, setReady] = useState(false);
        useEffect(() => setReady((was) => !was), []); if (!ready) return null;

- name: resume-session
  fails: explore

- name: same-link-unmarks
  fails: explore

- name: highlight-reads-the-query
  fails: highlight
  base: parent-class
  edits:
    - find: '{ pathname }'
      replace: '{ pathname, search }'
    - find: 'className={current ?'
      replace: 'className={pathname + search === to ?'

- name: current-link-pushes
  fails: explore
  edits:
    - find: '<NavLink to="/">'
      replace: '<NavLink to="/" replace={false}>'
    - find: '<NavLink to="/products">'
      replace: '<NavLink to="/products" replace={false}>'
    - find: '<NavLink to="/about">'
      replace: '<NavLink to="/about" replace={false}>'
