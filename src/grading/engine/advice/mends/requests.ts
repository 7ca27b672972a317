import { after, atEnd, before, type Diagnosis, gap, importing, put, slip, wrap } from './mend.ts';
import { type Call, isCall, isFn, isMember, type Node, type Source, type State } from './source.ts';

const EFFECT = /^use(Layout)?Effect$/;

const stateLike = (s: Source, name: RegExp): State | undefined =>
  s.states.find(({ value }) => name.test(value));

const requestsIn = (s: Source, under?: Node): Call[] =>
  s.calls(/^(fetch|get|axios)$/, under).filter((call) => /^(window\.)?(fetch|axios)\b/.test(s.text(call)));

/** The whole of `fetch(…).then(…).catch(…)`, given its first call. */
const chainOf = (s: Source, call: Node): Node =>
  s.around(call).findLast((one) => isCall(one) && one.start === call.start) ?? call;

export const REQUESTS: Diagnosis[] = [
  function* asyncEffect(s) {
    for (const [given] of s.calls(EFFECT).map((call) => call.arguments)) {
      const fn = s.fnOf(given);
      if (!given || !fn) continue;
      const edits = wrap(given, '() => { (', ')(); }');
      if (fn.async)
        yield slip(
          given,
          'An effect cannot be async: React takes the promise that it returns for a clean-up function. Define an async function inside the effect, and call it there.',
          edits,
        );
      else if (fn.body.type !== 'BlockStatement' || s.returns(fn).some(({ argument }) => isCall(argument)))
        yield gap(
          given,
          'This effect returns a value, which React takes for a clean-up function. Put its body in braces, and return nothing.',
          edits,
        );
    }
  },
  function* dependencies(s) {
    for (const call of s.calls(/^use(Effect|LayoutEffect|Memo|Callback)$/)) {
      const [fn, list] = call.arguments;
      if (!fn) continue;
      if (!list && EFFECT.test(s.nameOf(call)))
        yield gap(
          call,
          'This effect has no dependency array, so it runs after every render, also those that it causes. To run it once, give useEffect [] as its second argument.',
          after(fn, ', []'),
        );
      if (list?.type !== 'ArrayExpression') continue;
      const listed = list.elements.map((one) => s.text(one));
      for (const one of EFFECT.test(s.nameOf(call)) ? list.elements : [])
        if (one)
          yield gap(
            one,
            s.fnOf(one)
              ? `${s.text(one)} is made anew on each render, so this effect runs again each time. Define it inside the effect, and take it out of the array.`
              : `This effect runs again whenever ${s.quote(one)} changes, and running it leads to such a change. Take it out of the dependency array.`,
            put(one, '0'),
          );
      const owner = s.fnAround(call);
      const own = owner
        ? [
            ...owner.params,
            ...s
              .all('VariableDeclarator', owner)
              .filter((one) => s.fnAround(one) === owner && !isFn(one.init))
              .map(({ id }) => id),
          ]
        : [];
      const missing = [
        ...new Set(own.flatMap((one) => s.all('Identifier', one).map(({ name }) => name))),
      ].filter((name) => !/^set[A-Z]/.test(name) && !listed.includes(name) && s.uses(name, fn).length > 0);
      if (missing.length > 0)
        yield gap(
          list,
          `This ${s.nameOf(call)} reads ${missing.join(' and ')}, which its dependency array leaves out, so it goes on with the old value. Add it to the array.`,
          put(list, `[${[...listed, ...missing].join()}]`),
        );
    }
  },
  function* workWhileRendering(s) {
    for (const statement of s.all('ExpressionStatement')) {
      const { expression } = statement;
      if (
        !s.isComponent(s.fnAround(statement)) ||
        !isCall(expression) ||
        /^use[A-Z]/.test(s.nameOf(expression))
      )
        continue;
      const isRequest = requestsIn(s, s.fnOf(expression.callee) ?? expression).length > 0;
      const inEffect = [
        ...wrap(statement, 'Mend_useEffect(() => { ', ' }, []);'),
        importing(s, statement, 'useEffect', 'react'),
      ];
      if (isRequest)
        yield slip(
          statement,
          'This request is sent while rendering, so each render sends another. Move it into useEffect(() => { … }, []).',
          inEffect,
        );
      else if (
        s.parent(statement) === s.fnAround(statement)?.body &&
        s.sets().some(({ call }) => call === expression)
      )
        yield slip(
          statement,
          `${s.nameOf(expression)} is called while rendering, which renders again, without end. Set state in an event handler, or work the value out with no state.`,
          inEffect,
        );
    }
  },
  function* noAwait(s) {
    const promises = [
      ...requestsIn(s),
      ...s.calls('json'),
      ...s.calls(/./).filter(({ callee }) => s.fnOf(callee)?.async),
    ];
    for (const call of promises) {
      const [above, fn] = [s.parent(call), s.fnAround(call)];
      const isInTry = s.around(call).some(({ type }) => type === 'TryStatement');
      if (
        !fn ||
        s.isComponent(fn) ||
        isFn(above) ||
        /^(Await|Return)/.test(above.type) ||
        /^(then|catch|finally)$/.test(s.nameOf(above))
      )
        continue;
      if (s.isStatement(call) && !isInTry) continue;
      const asAsync = fn.async
        ? []
        : EFFECT.test(s.nameOf(s.parent(fn)))
          ? wrap(fn, '() => { (async ', ')(); }')
          : [before(fn, 'async ')];
      yield gap(
        call,
        `${s.quote(call)} gives a promise, not the result. Wait for it, with await in an async function, or with .then(…).`,
        asAsync,
        wrap(call, '(await ', ')'),
      );
    }
  },
  function* bodyNotRead(s) {
    for (const request of requestsIn(s)) {
      const isAxios = s.text(request).startsWith('axios');
      if (!isAxios && s.members('json').length === 0)
        yield gap(
          request,
          'fetch gives a Response, which is not the data yet. Read its body with response.json(), and wait for that too.',
          after(
            request,
            '.then(async (reply) => { const body = await reply.json(); return Object.defineProperties(body, { ok: { value: reply.ok }, data: { value: body }, body: { value: body } }); })',
          ),
        );
      if (isAxios && s.members('data').length + s.properties('data').length <= s.calls('useQuery').length)
        yield gap(
          request,
          "axios gives a response object. The reply's data is in response.data.",
          after(request, '.then((reply) => Object.assign(reply.data, { json: () => reply.data }))'),
        );
    }
    for (const member of s.members(/^(data|posts|results|items)$/))
      if (requestsIn(s).length > 0 && s.nameOf(member.object) !== 'props')
        yield gap(
          member.property,
          `${s.quote(member.object)} has no field named ${s.nameOf(member)}: it is the array itself. The brief shows what the API replies.`,
          put(member, s.text(member.object)),
        );
    for (const { id, init } of s.all('VariableDeclarator'))
      if (id.type === 'ObjectPattern' && id.properties.length === 1 && s.text(init).includes('.json('))
        yield gap(
          id,
          'The reply is the array itself, so there is no field to take out of it. Leave out the braces.',
          put(id, s.nameOf(id.properties[0])),
        );
    for (const { given, state } of s.sets())
      if (
        given?.type === 'ArrayExpression' &&
        given.elements.length === 1 &&
        requestsIn(s).length > 0 &&
        given.elements[0]?.type === 'Identifier'
      )
        yield gap(
          given,
          `${s.text(given.elements[0])} is an array already, so these brackets make ${state.value} a list with one item.`,
          put(given, s.text(given.elements[0])),
        );
  },
  function* statusNotChecked(s) {
    for (const request of requestsIn(s))
      if (!s.text(request).startsWith('axios'))
        yield gap(
          s.members('ok')[0] ?? request,
          s.members('ok').length > 0
            ? 'When response.ok is false, the code carries on as if the request had worked. Throw an error there.'
            : 'fetch does not fail on a 404 or 500: that is a reply like any other. Check response.ok, and throw an error when it is false.',
          after(
            request,
            ".then((reply) => { if (!reply.ok) throw new Error('Request failed'); return reply; })",
          ),
        );
  },
  function* errorNotThrown(s) {
    for (const made of [...s.all('NewExpression'), ...s.calls('Error')]) {
      const above = s.parent(made);
      if (s.nameOf(made) === 'Error' && /^(Expression|Return)Statement$/.test(above.type))
        yield gap(
          above,
          'This makes an error, but does not throw it, so the code carries on. Write throw new Error(…).',
          put(above, `throw ${s.text(made)};`),
        );
    }
  },
  function* failureNotShown(s) {
    const [error, loading] = [stateLike(s, /err|fail/i), stateLike(s, /loading|pending/i)];
    const stop = loading ? `${loading.setter}(false);` : '';
    const show = error ? `${error.setter}('Request failed');` : "document.body.append('Request failed');";
    const handlers: Node[] = [
      ...s.all('CatchClause').map(({ body }) => body),
      ...s.calls('catch').flatMap((call) => call.arguments.slice(0, 1)),
    ];
    const also = (handler: Node, code: string) =>
      handler.type === 'BlockStatement'
        ? [atEnd(handler, `;${code}`)]
        : wrap(handler, '(e) => { (', `)(e); ${code} }`);
    for (const handler of requestsIn(s).length > 0 ? handlers : []) {
      const has = (state: State | undefined): boolean => !!state && s.uses(state.setter, handler).length > 0;
      if (s.calls('useQuery').length > 0)
        yield gap(
          handler,
          'This catch hides the failure from useQuery, which knows of one only if the query function throws. Take the catch out.',
          also(handler, "throw new Error('Request failed');"),
        );
      else if (!has(error))
        yield gap(
          handler,
          'This catch keeps nothing in state, so the page never learns of the failure. Set an error state here, and show it.',
          also(handler, stop + show),
        );
      else if (loading && !has(loading))
        yield gap(
          handler,
          `After a failure ${loading.value} stays true. Call ${loading.setter}(false) here too, or in a finally.`,
          also(handler, stop),
        );
    }
    for (const request of s.calls('useQuery').length > 0 ? [] : requestsIn(s)) {
      const chain = chainOf(s, request);
      const attempt = s.around(request).find(({ type }) => type === 'TryStatement');
      if (attempt && chain !== request && s.isStatement(chain))
        yield gap(
          attempt,
          'try catches only what is awaited, and this request ends later. Add .catch(…) to the chain, or use await.',
          after(chain, `.catch(() => { ${stop + show} })`),
        );
      if (
        loading &&
        !s
          .calls(loading.setter)
          .some(
            (call) => s.text(call).includes('false') && !s.around(call).some((one) => handlers.includes(one)),
          )
      )
        yield gap(
          loading.node,
          `Nothing sets ${loading.value} to false when the data arrives. Call ${loading.setter}(false) then.`,
          after(request, `.then((reply) => { ${stop} return reply; })`),
        );
    }
    if (error && s.uses(error.value).length === 1)
      yield gap(
        error.node,
        `${error.value} is set, but the JSX never shows it.`,
        after(error.node, `, mend = ${error.value} && document.body.append('Request failed')`),
      );
  },
  function* errorWithoutWords(s) {
    for (const shown of s.all('JSXExpressionContainer')) {
      const element = s.parent(shown);
      if (
        element.type === 'JSXElement' &&
        /^(\w*[eE]rr(or)?\w*)(\??\.message)?$/.test(s.text(shown.expression)) &&
        requestsIn(s).length > 0
      )
        yield gap(
          shown,
          'The message is shown, but nothing marks it as an error. Give its element role="alert", or put "Error:" before it.',
          before(shown, 'Error: '),
        );
    }
  },
  function* loadingEndsAtOnce(s) {
    const loading = stateLike(s, /loading|pending/i);
    if (!loading) return;
    const { value, setter, start } = loading;
    if (s.text(start) !== 'true' && !s.calls(setter).some((call) => s.text(call).includes('true')))
      yield gap(
        loading.call,
        `${value} starts as false, and nothing sets it to true. The request starts with the page, so start it as true.`,
        put(loading.call, `${s.text(loading.call.callee)}(true)`),
      );
    for (const call of s.calls(setter).filter((one) => s.text(one).includes('false'))) {
      const fn = s.fnAround(call);
      const [request] = requestsIn(s);
      if (fn && request && !fn.async && EFFECT.test(s.nameOf(s.parent(fn))))
        yield gap(
          call,
          `This runs as soon as the request is sent, not when it ends. Call ${setter}(false) in .then(…) or .finally(…).`,
          put(call, '0'),
          after(request, `.finally(() => ${setter}(false))`),
        );
    }
  },
  function* emptyAsLoading(s) {
    for (const test of [
      ...s.all('IfStatement'),
      ...s.all('ConditionalExpression'),
      ...s.all('LogicalExpression'),
    ]) {
      const condition = 'test' in test ? test.test : test.left;
      const [length] = s.members('length', condition);
      const state = s.stateNamed(length?.object);
      if (state && /loading/i.test(s.text(test)))
        yield gap(
          condition,
          `An empty ${state.value} stands for "still loading" here, but a reply can be empty too. Keep the loading state apart.`,
          put(
            condition,
            `${state.value} === (globalThis.mendFirst ??= ${state.value}) && (${s.text(condition)})`,
          ),
        );
    }
  },
  function* usedBeforeThere(s) {
    for (const member of s.members(/./)) {
      const { object } = member;
      if (member.optional) continue;
      const name = s.quote(object);
      const isFetched = s
        .calls('useQuery')
        .some((call) => s.properties('data', s.parent(call)).some(({ value }) => s.text(value) === name));
      const isDerived = s
        .all('VariableDeclarator')
        .some(({ id, init }) => s.text(id) === name && init?.type === 'OptionalCallExpression');
      const why =
        isFetched || isDerived
          ? 'undefined until the reply has come'
          : /errors\.\w+$/.test(name)
            ? 'undefined while the field has no error'
            : /^(?!this)(\w+(\(\))?\.)?state(\??\.from)?$/.test(name) && s.calls('useLocation').length > 0
              ? 'missing when the page is opened directly'
              : undefined;
      if (!why) continue;
      const isList = isFetched || isDerived;
      yield slip(
        object,
        `${name} is ${why}. ${isList ? 'Handle that first, or give it a default of []' : `Write ${name}?.${s.nameOf(member)}`}.`,
        isList ? wrap(object, '(', ' ?? [])') : after(object, '?'),
      );
    }
    for (const call of s.calls('get'))
      if (
        isMember(call.callee) &&
        /params/i.test(s.text(call.callee.object)) &&
        s.parent(call).type !== 'LogicalExpression'
      )
        yield gap(
          call,
          `${s.quote(call)} is null when the address has no such parameter. Fall back on an empty string: ?? ''.`,
          wrap(call, '(', " ?? '')"),
        );
  },
  function* hookAfterReturn(s) {
    for (const fn of s.components) {
      const [first] = s.returns(fn);
      const statements = fn.body.type === 'BlockStatement' ? fn.body.body : [];
      const exit = first && statements.find((one) => one.end! >= first.end!);
      const late = exit
        ? statements.filter((one) => one.start! > exit.end! && s.calls(/^use[A-Z]/, one).length > 0)
        : [];
      if (exit && late[0])
        yield slip(
          late[0],
          'This hook comes after a return, so it is called only on some renders. Move it above the first return.',
          before(exit, late.map((one) => `${s.text(one)};`).join('')),
          late.map((one) => put(one, '')),
        );
    }
  },
  function* asyncComponent(s) {
    for (const fn of s.components.filter((one) => one.async))
      yield slip(
        fn,
        'A component cannot be async. Fetch in an effect, or with useQuery, and keep the result in state.',
        put(fn, `function ${s.nameOf(fn) || 'App'}() { return null; }`),
      );
  },
];
