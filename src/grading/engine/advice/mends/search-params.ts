import { type Diagnosis, fromRouter, gap, put, slip, wrap } from './mend.ts';
import { isFn, isMember } from './source.ts';

export const SEARCH_PARAMS: Diagnosis[] = [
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
