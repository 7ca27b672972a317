import { after, atEnd, before, type Diagnosis, gap, put, slip, wrap } from './mend.ts';
import { EFFECT, requestsIn, isCall, isFn, isMember, type Node, type Source, type State } from './source.ts';

const stateLike = (s: Source, name: RegExp): State | undefined =>
  s.states.find(({ value }) => name.test(value));

/** The whole of `fetch(…).then(…).catch(…)`, given its first call. */
const chainOf = (s: Source, call: Node): Node =>
  s.around(call).findLast((one) => isCall(one) && one.start === call.start) ?? call;

export const REQUESTS: Diagnosis[] = [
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
        /^(Await|Return|Unary)/.test(above.type) ||
        /^(then|catch|finally)$/.test(s.nameOf(above))
      )
        continue;
      // An effect that is made async loses its clean-up.
      if (
        (s.isStatement(call) && !isInTry) ||
        (EFFECT.test(s.nameOf(s.parent(fn))) && s.returns(fn).length > 0)
      )
        continue;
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
          put(member, s.text(member.object) + (member.optional && isMember(s.parent(member)) ? '?' : '')),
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
      else if (
        s.calls(/^(set[A-Z]|dispatch)/, handler).every((call) => s.nameOf(call) === loading?.setter) &&
        !has(error) &&
        (handler.type === 'BlockStatement' || isFn(handler) || s.text(handler).startsWith('console'))
      )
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
          `An empty ${state.value} stands for "still loading" here, but it is empty after a failure or an empty reply too. Keep the loading state apart.`,
          put(
            condition,
            `${state.value} === (globalThis.mendFirst ??= ${state.value}) && !${stateLike(s, /err|fail/i)?.value ?? 'false'}`,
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
];
