import { addAttribute, before, type Diagnosis, fromRouter, gap, put, retag, slip, wrap } from './mend.ts';
import { isMember } from './source.ts';

export const ROUTER: Diagnosis[] = [
  function* routeWithoutElement(s) {
    for (const route of s.elements('Route')) {
      const old = s.attribute(route, /^(component|render)$/);
      const [page, element] = [s.valueOf(old), s.valueOf(s.attribute(route, 'element'))];
      if (old && page)
        yield slip(
          old,
          `${s.nameOf(old)}= is from an older React Router, and is now ignored. Write element={<${s.nameOf(page) || 'Page'} />}.`,
          put(old.name, 'Component'),
        );
      if (element?.type === 'Identifier' && /^[A-Z]/.test(element.name))
        yield slip(
          element,
          `element takes JSX, not the component itself: element={<${element.name} />}.`,
          wrap(element, '<', ' />'),
        );
      if (element?.type === 'StringLiteral')
        yield slip(
          element,
          'element takes JSX between braces, not a string: element={<Page />}.',
          put(element, `{<${element.value.replace(/\W/g, '')} />}`),
        );
      const child = route.children.find((one) => one.type === 'JSXElement' && s.nameOf(one) !== 'Route');
      if (child && !element)
        yield slip(
          child,
          `A <Route> holds only other routes. Give it its page as a prop: element={${s.quote(child)}}.`,
          addAttribute(route, `element={${s.text(child)}}`),
          put(child, ''),
        );
    }
  },
  function* routeOutsideRoutes(s) {
    for (const route of s.elements('Route')) {
      const above = s.parent(route);
      if (above.type !== 'JSXElement' && above.type !== 'JSXFragment') continue;
      const name = s.nameOf(above);
      const isInRoutes = s
        .around(route)
        .some((one) => /^(Routes|Switch|createRoutesFromElements)$/.test(s.nameOf(one)));
      if (!isInRoutes)
        yield slip(
          route,
          'A <Route> works only inside <Routes>. Put <Routes> around your routes.',
          wrap(route, '<Mend_Routes>', '</Mend_Routes>'),
          fromRouter(s, route, 'Routes'),
        );
      else if (above.type === 'JSXElement' && !/^(Routes?|Switch|(React\.)?Fragment)$/.test(name))
        yield slip(
          above,
          `<Routes> holds only <Route>s, so <${name}> cannot stand around them. Put it inside a route's element.`,
          retag(above, 'Route'),
        );
    }
    for (const child of s.elements('Routes').flatMap(({ children }) => children))
      if (
        child.type === 'JSXElement' &&
        s.nameOf(child) !== 'Route' &&
        s.elements('Route', child).length === 0
      )
        yield slip(
          child,
          `<Routes> holds only <Route>s. Move <${s.nameOf(child)}> out of it, or into a route's element.`,
          put(child, ''),
        );
  },
  function* noOutlet(s) {
    const asTags = s
      .elements('Route')
      .filter((route) => s.elements('Route', route).length > 1)
      .map((route) => s.valueOf(s.attribute(route, 'element')));
    const asObjects = s.properties('children').flatMap((one) =>
      s
        .properties('element', s.parent(one))
        .slice(0, 1)
        .map(({ value }) => value),
    );
    for (const element of [...asTags, ...asObjects]) {
      const layout = s.components.find((one) => s.nameOf(one) === s.nameOf(element));
      const shown = layout && (s.returns(layout).at(-1)?.argument ?? layout.body);
      if (!shown || /Outlet/.test(s.text(layout) + s.text(element))) continue;
      const children = s.uses('children', layout.body);
      const cause = `${s.nameOf(layout)} is the element of a route with routes inside. Those show only where it renders <Outlet />, and it has none.`;
      yield slip(
        children[0] ?? shown,
        cause,
        children.length > 0
          ? children.map((one) => put(one, '<Mend_Outlet />'))
          : wrap(shown, '<>{', '}<Mend_Outlet /></>'),
        fromRouter(s, shown, 'Outlet'),
      );
    }
  },
  function* routeObjects(s) {
    for (const { value } of s.properties('element')) {
      if (value.type === 'Identifier' && /^[A-Z]/.test(value.name))
        yield slip(
          value,
          `element takes JSX, not the component itself: element: <${value.name} />.`,
          wrap(value, '<', ' />'),
        );
    }
    for (const call of s.calls('push'))
      if (isMember(call.callee) && s.text(call.callee.object) === 'navigate')
        yield slip(
          call,
          'navigate is a function, and has no push. Call it: navigate("/path").',
          put(call.callee, 'navigate'),
        );
    for (const state of s.attributes('state').flatMap((one) => s.valueOf(one) ?? []))
      if (!s.text(state).includes('from') && s.members('from').length > 0)
        yield gap(
          state,
          'The log-in page reads state.from, and this state has no such field. Pass state={{ from: … }}.',
          wrap(
            state,
            '{ from: ',
            state.type === 'ObjectExpression' ? ` && Object.values(${s.text(state)})[0] }` : ' }',
          ),
        );
  },
  function* links(s) {
    if (s.elements(/^(Routes?|RouterProvider)$/).length === 0) return;
    for (const link of s.elements(/^(a|Link|NavLink|Navigate)$/)) {
      const tag = s.nameOf(link);
      const address = s.attribute(link, /^(href|path|url|src|to)$/);
      if (!address) continue;
      if (tag === 'a')
        yield gap(
          link,
          'A plain <a> loads the page afresh, which loses all state. Use <Link to="…"> or <NavLink to="…">.',
          retag(link, 'Mend_NavLink'),
          put(address.name, 'to'),
          fromRouter(s, link, 'NavLink'),
        );
      else if (s.nameOf(address) !== 'to')
        yield slip(
          address,
          `<${tag}> takes its address as to, not as ${s.nameOf(address)}.`,
          put(address.name, 'to'),
        );
    }
  },
  function* relativeAddress(s) {
    for (const to of [
      ...s.attributes('to').map((one) => s.valueOf(one)),
      ...s.calls('navigate').map((call) => call.arguments[0]),
    ])
      if (to?.type === 'StringLiteral' && /^(\.\/)?\w/.test(to.value)) {
        const right = `/${to.value.replace('./', '')}`;
        yield gap(
          to,
          `Without a slash at its start, "${to.value}" is added to the address that you are on. Write "${right}".`,
          put(to, `"${right}"`),
        );
      }
  },
  function* wrongAddress(s) {
    const known = [...new Set(Array.from(s.brief.matchAll(/`(\/\w*)`/g), (match) => match[1]!))];
    const written = s
      .all('StringLiteral')
      .filter((node) => /^(to|path|navigate)$/.test(s.nameOf(s.parent(node))));
    for (const node of written) {
      if (known.includes(node.value) || known.includes(`/${node.value}`) || node.value === '*') continue;
      const same = written.filter(({ value }) => value === node.value);
      const paths = written
        .filter((one) => s.nameOf(s.parent(one)) === s.nameOf(s.parent(node)))
        .map(({ value }) => value);
      for (const right of known.toSorted((a, b) => Number(paths.includes(a)) - Number(paths.includes(b))))
        yield gap(
          node,
          `The address here is "${node.value}", and the brief's is "${right}".`,
          same.map((one) => put(one, `"${right}"`)),
        );
    }
  },
  function* linkNotMarked(s) {
    for (const link of s.attributes('aria-current').length > 0 ? [] : s.elements('Link'))
      yield gap(
        link,
        '<Link> does not know which page is open. <NavLink> does: it sets aria-current="page" and the class "active".',
        retag(link, 'Mend_NavLink'),
        fromRouter(s, link, 'NavLink'),
      );
  },
  function* activeLink(s) {
    for (const link of s.elements('NavLink'))
      for (const name of ['className', 'style']) {
        const fn = s.fnOf(s.valueOf(s.attribute(link, name)));
        const [given] = fn?.params ?? [];
        if (fn && given?.type === 'Identifier')
          yield gap(
            given,
            `This function is given an object, which always counts as true. Take isActive out of it: ({ isActive }) => ….`,
            put(
              given,
              s.text(fn).startsWith(given.name)
                ? `({ isActive: ${given.name} })`
                : `{ isActive: ${given.name} }`,
            ),
          );
        for (const { key } of given?.type === 'ObjectPattern' ? s.all('ObjectProperty', given) : [])
          if (!/^is(Active|Pending)$/.test(s.text(key)))
            yield slip(
              key,
              `NavLink gives this function isActive, not ${s.text(key)}.`,
              before(key, 'isActive: '),
            );
      }
  },
];
