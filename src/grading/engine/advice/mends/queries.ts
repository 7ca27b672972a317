import { after, before, type Diagnosis, gap, inside, put, slip, wrap } from './mend.ts';
import { isCall } from './source.ts';

const RESULT = /^(data|error|status|fetchStatus|refetch|is[A-Z]\w+)$/;

export const QUERIES: Diagnosis[] = [
  function* queryOptions(s) {
    for (const call of s.calls('useQuery')) {
      const [first, second] = call.arguments;
      const right = "useQuery({ queryKey: ['posts'], queryFn: fetchPosts })";
      if (first?.type !== 'ObjectExpression') {
        if (first && (second || /^(Array|String|Template)/.test(first.type) || s.fnOf(first)))
          yield slip(
            call,
            `Since version 5, useQuery takes one object: ${right}.`,
            put(
              call,
              `useQuery({ queryKey: ['mend'], queryFn: ${s.fnOf(second ?? first) ? s.text(second ?? first) : '() => []'} })`,
            ),
          );
        continue;
      }
      if (first.properties.some(({ type }) => type === 'SpreadElement')) continue;
      const [[key], [fn]] = [s.properties('queryKey', first), s.properties('queryFn', first)];
      if (!key)
        yield slip(
          call,
          `useQuery needs a queryKey, spelled just so: ${right}.`,
          inside(first, "queryKey: ['mend'],"),
        );
      else if (key.value.type.endsWith('Literal'))
        yield slip(key.value, `A queryKey is an array: [${s.text(key.value)}].`, wrap(key.value, '[', ']'));
      else if (key.value.type === 'ArrayExpression')
        for (const part of key.value.elements)
          if (part && part.type !== 'StringLiteral')
            yield gap(
              part,
              `A new queryKey is a new request, so each change of ${s.quote(part)} fetches again. Take it out of the key, and filter while rendering.`,
              put(part, '0'),
            );
      if (isCall(fn?.value))
        yield slip(
          fn.value,
          `This calls ${s.nameOf(fn.value)} on every render, and queryFn gets its promise. Pass the function itself, or () => ${s.quote(fn.value)}.`,
          before(fn.value, '() => '),
        );
      for (const other of fn ? [] : s.all('ObjectProperty', first))
        if (s.fnOf(other.value))
          yield slip(
            other,
            `useQuery looks for its function under queryFn, not ${s.nameOf(other)}.`,
            put(other, `queryFn: ${s.text(other.value)}`),
          );
      for (const old of s.properties(/^on(Success|Error)$/, first))
        if (fn && s.nameOf(old) === 'onSuccess')
          yield slip(
            old,
            'Since version 5, useQuery has no onSuccess, so this never runs. Use the data that it returns.',
            wrap(
              fn.value,
              'async () => { const data = await (',
              `)(); (${s.text(old.value)})(data); return data; }`,
            ),
          );
      for (const start of s.properties(/^(initialData|placeholderData|enabled)$/, first))
        yield gap(
          start,
          `With ${s.quote(start)}, the query ${s.nameOf(start) === 'enabled' ? 'does not run' : 'has data from the start, so it is never pending'}. Take it out.`,
          put(start, '...{}'),
        );
    }
  },
  function* queryResult(s) {
    for (const call of s.calls('useQuery')) {
      const above = s.parent(call);
      if (above.type !== 'VariableDeclarator') continue;
      const { id } = above;
      if (
        id.type === 'Identifier' &&
        s.members(/^(map|filter|length)$/).some(({ object }) => s.text(object) === id.name)
      )
        yield slip(
          id,
          `useQuery returns an object about the request, not the data. Take that out: const { data: ${id.name} } = useQuery(…).`,
          put(id, `{ data: ${id.name} = [] }`),
        );
      for (const one of id.type === 'ObjectPattern' ? id.properties : []) {
        const name = s.nameOf(one);
        if (one.type !== 'ObjectProperty' || RESULT.test(name)) continue;
        if (s.text(one.value) === 'data' && s.uses(name).length > 0) {
          yield slip(
            one,
            `To rename data, its own name comes first: { data: ${name} }.`,
            put(one, `data: ${name}`),
          );
          continue;
        }
        const right = /load|pend/i.test(name) ? 'isPending' : /err|fail/i.test(name) ? 'isError' : 'data';
        yield slip(
          one,
          `useQuery returns nothing named ${name}. It is called ${right}.`,
          put(one, `${right}: ${s.text(one.value)}`),
        );
      }
      for (const word of s.all('StringLiteral'))
        if (word.value === 'loading' && s.parent(word).type === 'BinaryExpression')
          yield slip(
            word,
            "Since version 5, a query's status while it waits is 'pending', not 'loading'.",
            put(word, "'pending'"),
          );
    }
  },
  function* clientInComponent(s) {
    for (const made of s.all('NewExpression'))
      if (s.nameOf(made) === 'QueryClient' && s.isComponent(s.fnAround(made)))
        yield gap(
          made,
          'Each render makes a new QueryClient, with an empty cache. Make it once, outside the component.',
          wrap(made, '(globalThis.mendClient ??= ', ')'),
        );
    for (const provider of s.elements('QueryClientProvider'))
      if (!s.attribute(provider, 'client'))
        yield slip(
          provider,
          'QueryClientProvider needs client={queryClient}. This kata has a provider in place already, so you can also leave yours out.',
          after(provider.openingElement.name, ' client={(globalThis.mendClient ??= new QueryClient())} '),
        );
  },
  function* stateNotHandled(s) {
    const [call] = s.calls('useQuery');
    const above = call && s.parent(call);
    const owner = call && s.fnAround(call);
    const last = owner && s.returns(owner).at(-1);
    if (above?.type !== 'VariableDeclarator' || above.id.type !== 'ObjectPattern' || !last) return;
    const first = s.returns(owner)[0]!;
    const exit = s.around(first).find((one) => s.parent(one) === owner.body) ?? first;
    if (
      !s
        .properties(/^(error|isError|status)$/, above.id)
        .some(({ value }) => s.uses(s.text(value), owner).some(({ start }) => start! > above.end!))
    )
      yield gap(
        call!,
        'Nothing looks at whether this query failed. Take isError from useQuery, and show an error when it is true.',
        inside(above.id, 'isError: mend,'),
        before(exit, 'if (mend) return <p role="alert">Error</p>;'),
      );
    for (const text of s.all('JSXText')) {
      const element = s.parent(text);
      if (/no (posts|results|match)/i.test(text.value))
        yield gap(
          element,
          'This empty state also shows while the request is pending, or after it failed. Show it only once the data has come.',
          inside(above.id, 'isSuccess: mend,'),
          put(text, `{mend && ${JSON.stringify(text.value)}}`),
        );
    }
  },
];
