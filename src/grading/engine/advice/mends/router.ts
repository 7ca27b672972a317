import {
  addAttribute,
  atEnd,
  before,
  type Diagnosis,
  gap,
  importing,
  put,
  retag,
  slip,
  wrap,
} from './mend.ts';
import { isCall, isFn, isMember, type Node, type Source } from './source.ts';

const fromRouter = (s: Source, node: Node, name: string) => importing(s, node, name, 'react-router');

/** Each `<Navigate to=…>` and `navigate(…)`, with where it leads. */
function redirects(s: Source): { node: Node; to: Node | undefined; isToLogIn: boolean }[] {
  return [...s.elements('Navigate'), ...s.calls('navigate')].map((node) => {
    const to = isCall(node) ? node.arguments[0] : s.valueOf(s.attribute(node, 'to'));
    return { node, to, isToLogIn: /^.\/login/.test(s.text(to)) };
  });
}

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
  function* guardHidesChildren(s) {
    for (const outlet of s.elements('Outlet')) {
      const fn = s.fnAround(outlet);
      const uses = s.elements(s.nameOf(fn)).filter(({ closingElement }) => closingElement);
      if (uses.length > 0)
        yield gap(
          outlet,
          `${s.nameOf(fn)} is given its page as children, and <Outlet /> shows only nested routes. Render children.`,
          put(outlet, '<>{arguments[0].children}</>'),
        );
    }
    for (const fn of s.components)
      if (
        fn.body.type === 'BlockStatement' &&
        s.elements('Navigate', fn).length > 0 &&
        fn.body.body.at(-1)?.type !== 'ReturnStatement'
      )
        yield gap(
          fn,
          `${s.nameOf(fn)} returns nothing when it does not redirect. Return its children, or <Outlet />.`,
          atEnd(fn.body, '; return arguments[0].children ?? <Mend_Outlet />;'),
          fromRouter(s, fn, 'Outlet'),
        );
  },
  function* routeNotGuarded(s) {
    const guards = s.components
      .filter((fn) => s.elements('Navigate', fn).length > 0)
      .map((fn) => s.nameOf(fn));
    const pages = s.attributes('element').flatMap((one) => s.valueOf(one) ?? []);
    const guarded = pages.find(
      (page) => page.type === 'JSXElement' && page.closingElement && guards.includes(s.nameOf(page)),
    );
    for (const page of pages)
      if (guarded?.type === 'JSXElement' && !guards.includes(s.nameOf(page)))
        yield gap(
          page,
          `This page is not inside <${s.nameOf(guarded)}>, so nothing guards it.`,
          wrap(page, s.text(guarded.openingElement), s.text(guarded.closingElement)),
        );
  },
  function* storageNotCleared(s) {
    const [kept] = s.calls('setItem');
    for (const { call, given } of kept && isMember(kept.callee) ? s.sets() : [])
      if (/^(false|null)$/.test(s.text(given)) && s.calls(/Item$|^clear$/, s.fnAround(call)).length === 0)
        yield gap(
          call,
          'This changes the state, but storage keeps the old value, and a reload reads it again. Remove it there too, with removeItem.',
          wrap(call, '(localStorage.clear(), sessionStorage.clear(), ', ')'),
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
    for (const link of s.elements('Link'))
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
  function* navigateWhileRendering(s) {
    for (const call of s.calls('navigate')) {
      const [to, options] = call.arguments.map((one) => s.text(one));
      const fn = s.fnAround(call);
      const redirect = `<Mend_Navigate to={${to}} {...${options ?? '{}'}} />`;
      if (s.isComponent(fn) && s.parent(call).type !== 'JSXExpressionContainer')
        yield slip(
          call,
          `navigate() is called while rendering, where React Router ignores it. Return <Navigate to=${to} replace /> in its place.`,
          put(call, `${s.isStatement(call) ? 'return ' : ''}${redirect}`),
          fromRouter(s, call, 'Navigate'),
        );
      const effect = fn && s.parent(fn);
      const test = s.around(call).find((one) => one.type === 'IfStatement')?.test;
      const owner = effect && s.nameOf(effect) === 'useEffect' ? s.fnAround(effect) : undefined;
      const last = owner && s.returns(owner).at(-1);
      if (last && test)
        yield gap(
          call,
          'An effect runs after the page is shown, so the private page appears before this redirect. Return <Navigate> while rendering, in its place.',
          before(last, `if (${s.text(test)}) return null; `),
        );
    }
    for (const call of s.calls(/^(useNavigate|Navigate|redirect)$/))
      if (call.arguments.length > 0 && s.isStatement(call) && !s.isComponent(s.fnAround(call))) {
        const owner = s.componentAround(call);
        if (owner?.body.type === 'BlockStatement')
          yield slip(
            call,
            `${s.nameOf(call)}(…) does not change the page from a handler. Write const navigate = useNavigate() at the top of the component, and call navigate(…) here.`,
            put(call.callee, 'mend'),
            before(owner.body.body[0]!, 'const mend = Mend_useNavigate();'),
            fromRouter(s, call, 'useNavigate'),
          );
      }
    for (const element of s.elements('Navigate')) {
      const fn = s.fnAround(element);
      const owner = s.componentAround(element);
      if (fn !== owner && !isCall(s.parent(fn!)) && owner?.body.type === 'BlockStatement')
        yield gap(
          element,
          '<Navigate> works only when it is rendered, and a handler renders nothing. There, call the function from useNavigate().',
          put(element, `mend(${s.text(s.valueOf(s.attribute(element, 'to')))}, { replace: true })`),
          before(owner.body.body[0]!, 'const mend = Mend_useNavigate();'),
          fromRouter(s, element, 'useNavigate'),
        );
    }
  },
  function* historyNotReplaced(s) {
    for (const { node, to } of redirects(s)) {
      if (!to || s.text(node).includes('replace')) continue;
      const cause =
        'This adds an entry to the history, so Back returns to the page that sent the visitor on. Replace the entry:';
      if (node.type === 'JSXElement')
        yield gap(node, `${cause} <Navigate replace … />.`, addAttribute(node, 'replace'));
      else if (isCall(node))
        yield gap(
          node,
          `${cause} navigate(…, { replace: true }).`,
          put(node, `navigate(${s.text(to)}, { ...${s.text(node.arguments[1]) || '{}'}, replace: true })`),
        );
    }
  },
  function* addressNotRemembered(s) {
    const all = redirects(s);
    const away = all.filter(
      ({ isToLogIn, node }) => isToLogIn && !/log.?out/i.test(s.nameOf(s.fnAround(node))),
    );
    const back = all.filter(({ isToLogIn, to }) => !isToLogIn && to && s.text(to).slice(1, -1) !== '/');
    const remember = away.flatMap(({ to }) =>
      to
        ? put(
            to,
            `${s.parent(to).type === 'JSXAttribute' ? '{' : ''}(location.pathname.includes('login') || (globalThis.mendFrom = globalThis.location.pathname + globalThis.location.search), ${s.text(to)})${s.parent(to).type === 'JSXAttribute' ? '}' : ''}`,
          )
        : [],
    );
    for (const { node, to } of remember.length > 0 ? back : []) {
      const goBack = put(
        to!,
        s.parent(to!).type === 'JSXAttribute'
          ? `{globalThis.mendFrom ?? ${s.text(to)}}`
          : `globalThis.mendFrom ?? (${s.text(to)})`,
      );
      const [pathOnly] = s.members('pathname');
      const silent = away.find((one) => !/state|\?/.test(s.text(one.node)));
      if (to!.type === 'StringLiteral')
        yield gap(
          node,
          `Logging in always goes to ${s.text(to)}. Have the guard pass on the address that was asked for, as <Navigate state={…}>, and read it here with useLocation().`,
          remember,
          goBack,
        );
      else if (silent && s.members('state').length + s.properties('state').length > 0)
        yield gap(
          silent.node,
          'This redirect does not say where the visitor was going, so the log-in page finds no state. Pass it: state={{ from: location }}.',
          remember,
          goBack,
        );
      else if (pathOnly && s.members('search').length + s.properties('search').length === 0)
        yield gap(
          pathOnly,
          'pathname leaves out the query string, such as ?tab=email. That is in search: keep both.',
          put(
            pathOnly,
            `(${s.text(pathOnly)} && ${s.text(pathOnly)} + (${s.text(pathOnly.object)}.search ?? ''))`,
          ),
        );
    }
  },
  function* windowLocation(s) {
    for (const fn of s.components) {
      const [use] = s.uses('location', fn);
      if (use && s.calls('useLocation', fn).length === 0 && fn.body.type === 'BlockStatement')
        yield gap(
          use,
          "location here is the browser's own, not the router's. Add const location = useLocation() to this component.",
          before(fn.body.body[0]!, 'const location = Mend_useLocation();'),
          fromRouter(s, fn, 'useLocation'),
        );
    }
    for (const node of s.all('AssignmentExpression')) {
      const owner = s.componentAround(node);
      if (
        /^(window\.)?location(\.href|\.pathname|\.search)?$/.test(s.text(node.left)) &&
        owner?.body.type === 'BlockStatement'
      )
        yield gap(
          node,
          `Setting ${s.text(node.left)} loads the page afresh, which loses all state. Let the router change the address, with useNavigate or useSearchParams.`,
          put(node, `mend(${s.text(node.right)}, { replace: true })`),
          before(owner.body.body[0]!, 'const mend = Mend_useNavigate();'),
          fromRouter(s, node, 'useNavigate'),
        );
    }
  },
  function* searchParams(s) {
    for (const call of s.calls('useParams'))
      yield gap(
        call,
        'useParams reads parts of the path, such as /posts/:id. For ?q=, use useSearchParams.',
        put(call, 'Object.fromEntries(Mend_useSearchParams()[0])'),
        fromRouter(s, call, 'useSearchParams'),
      );
    const [, key = 'q'] = /`\?(\w+)=/.exec(s.brief) ?? [];
    for (const { id, init } of s.all('VariableDeclarator')) {
      if (s.nameOf(init) !== 'useSearchParams' || id.type !== 'ArrayPattern') continue;
      const [params = '', setter = ''] = id.elements.map((one) => s.text(one));
      for (const member of s.uses(params).map((use) => s.parent(use)))
        if (isMember(member) && !s.isCalled(member) && s.nameOf(member) !== 'size') {
          const right = `${params}.get(${member.computed ? s.text(member.property) : `'${s.nameOf(member)}'`})`;
          yield slip(
            member,
            `${params} is not a plain object. Read a parameter with ${right}.`,
            put(member, right),
          );
        } else if (member.type === 'SpreadElement' && s.parent(member).type === 'ObjectExpression')
          yield gap(
            member,
            `Spreading ${params} copies none of its parameters. Start from new URLSearchParams(${params}), and call set on that.`,
            wrap(
              s.parent(member),
              `[...[...${params}].filter(([name]) => name !== '${key}'), ...Object.entries(`,
              ')].reduce((all, pair) => (all.append(...pair), all), new URLSearchParams())',
            ),
          );
      for (const member of setter && s.calls(setter).length > 0 ? [] : s.members('set'))
        yield gap(
          member,
          `${s.text(member)} changes only this object, not the address. Pass the result to the setter that useSearchParams gives.`,
          put(id, `[${params}, mend]`),
          wrap(s.parent(member), '(', `, mend(${s.text(member.object)}))`),
        );
      for (const call of setter ? s.calls(setter) : []) {
        const [given, second] = call.arguments;
        const keeping = `Start from new URLSearchParams(${params}), call set('${key}', …) on it, and pass that.`;
        if (!given || isFn(given)) continue;
        const merged = (pairs: string): string =>
          `${setter}(new URLSearchParams([...[...${params}].filter(([name]) => name !== '${key}'), ...new URLSearchParams(${pairs})]))`;
        if (given.type === 'StringLiteral' && second?.type !== 'ObjectExpression' && second)
          yield slip(
            call,
            `${setter} takes all the parameters at once, not a name and a value. ${keeping}`,
            put(call, merged(`{ [${s.text(given)}]: ${s.text(second)} }`)),
          );
        else if (/^(\w+\.target\.)?(value|text|query)$/.test(s.text(given)))
          yield slip(
            call,
            `${setter} takes all the parameters, and is given only the text. ${keeping}`,
            put(call, merged(`{ ${key}: ${s.text(given)} }`)),
          );
        else if (given.type !== 'Identifier' && !s.text(given).includes('...'))
          yield gap(
            call,
            `${setter} replaces every parameter, so the others are lost. ${keeping}`,
            s.calls(setter).map((one) => put(one, merged(s.text(one.arguments[0])))),
          );
      }
      for (const made of s.all('NewExpression'))
        if (s.nameOf(made) === 'URLSearchParams' && made.arguments.length === 0)
          yield gap(
            made,
            `This starts with no parameters, so the others are lost. Start from new URLSearchParams(${params}).`,
            put(made, `new URLSearchParams(${params})`),
          );
      const names = [
        ...s.calls(/^(get|set|delete)$/).map((call) => call.arguments[0]),
        ...s
          .calls(setter)
          .flatMap((call) =>
            call.arguments[0]?.type === 'ObjectExpression'
              ? s.all('ObjectProperty', call.arguments[0]).map((one) => one.key)
              : [],
          ),
      ].filter((one) => one !== undefined);
      const wrong = names.filter((one) => s.text(one).replace(/\W/g, '') !== key);
      if (wrong[0])
        yield gap(
          wrong[0],
          `The parameter is called ${s.text(wrong[0])} here, and the brief's is "${key}".`,
          wrong.map((one) =>
            put(one, s.text(s.parent(one)) === s.text(one) ? `${key}: ${s.text(one)}` : `'${key}'`),
          ),
        );
      for (const state of s.states)
        if (state.start?.type === 'StringLiteral')
          yield gap(
            state.node,
            `${state.value} is kept in state, which starts empty and knows nothing of the address. Read it from there: ${params}.get('${key}') ?? ''.`,
            put(state.start, `new URLSearchParams(location.search).get('${key}') ?? ''`),
          );
    }
    for (const node of s.all('TemplateLiteral'))
      if (/\w=\$\{/.test(s.text(node)) && !s.text(node).includes('encode'))
        yield gap(
          node,
          'Text that is pasted into an address breaks at &, # and +. Let URLSearchParams build the query.',
          node.expressions.flatMap((one) => wrap(one, 'encodeURIComponent(', ')')),
        );
  },
];
