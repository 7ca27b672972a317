import { after, before, type Diagnosis, gap, importing, put, slip, wrap } from './mend.ts';
import { EFFECT, requestsIn, isCall, isFn } from './source.ts';

export const EFFECTS: Diagnosis[] = [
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
      else if (isCall(fn.body) || s.returns(fn).some(({ argument }) => isCall(argument)))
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
      // An effect that never runs again hides many faults, so this is tried only where it ran too often.
      const isLooping = EFFECT.test(s.nameOf(call)) && /request|render|settle|uncaught/.test(s.expected);
      for (const one of isLooping ? list.elements : [])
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
