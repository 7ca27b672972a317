import { addAttribute, atEnd, before, type Diagnosis, fromRouter, gap, put, slip, wrap } from './mend.ts';
import { isCall, isMember, type Node, type Source } from './source.ts';

/** Each `<Navigate to=…>` and `navigate(…)`, with where it leads. */
function redirects(s: Source): { node: Node; to: Node | undefined; isToLogIn: boolean }[] {
  return [...s.elements('Navigate'), ...s.calls('navigate')].map((node) => {
    const to = isCall(node) ? node.arguments[0] : s.valueOf(s.attribute(node, 'to'));
    return { node, to, isToLogIn: /^.\/login/.test(s.text(to)) };
  });
}

export const REDIRECTS: Diagnosis[] = [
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
];
