import { after, type Diagnosis, gap, importing, put, setterFor, slip, wrap } from './mend.ts';
import { isCall, isFn, isMember } from './source.ts';

const PAIRS = /^(useState|useReducer|useSearchParams)$/;

const OBJECTS = /^(useForm|useQuery|useMutation|useLocation|useParams)$/;

export const HOOKS: Diagnosis[] = [
  function* wrongBrackets(s) {
    for (const { id, init } of s.all('VariableDeclarator')) {
      if (!isCall(init)) continue;
      const [hook, names] = [s.nameOf(init), s.text(id).slice(1, -1).trim()];
      if (PAIRS.test(hook) && id.type === 'ObjectPattern')
        yield slip(
          id,
          `${hook} returns an array, so take it apart with square brackets: const [${names}] = ${hook}(…).`,
          put(id, `[${names}]`),
        );
      if (PAIRS.test(hook) && id.type === 'Identifier')
        yield gap(
          id,
          `${hook} returns a pair: the value and its setter. Write const [${id.name}, ${setterFor(id.name)}] = ${hook}(…).`,
          put(id, `[${id.name}, ${s.fnOf({ ...id, name: setterFor(id.name) }) ? '' : setterFor(id.name)}]`),
        );
      if (
        !PAIRS.test(hook) &&
        /^use[A-Z]/.test(hook) &&
        id.type === 'ArrayPattern' &&
        hook !== 'useTransition'
      )
        yield (OBJECTS.test(hook) ? slip : gap)(
          id,
          `${hook} returns an object, so take it apart with braces: const { ${names} } = ${hook}(…).`,
          put(id, `{ ${names} }`),
        );
      if (/^use(Navigate|Location|Context)$/.test(hook) && id.type !== 'Identifier' && /^\w+$/.test(names))
        yield gap(
          id,
          `${hook} returns the value itself, so there is nothing to take apart: const ${names} = ${hook}(…).`,
          put(id, names),
        );
    }
  },
  function* wholeContext(s) {
    for (const { id, init } of s.all('VariableDeclarator'))
      if (
        id.type === 'Identifier' &&
        isCall(init) &&
        /^use(Context|Auth)$/.test(s.nameOf(init)) &&
        s.properties(id.name).length > 0
      )
        yield gap(
          id,
          `${id.name} is the context's whole object here. Take its field out with braces: const { ${id.name} } = ….`,
          wrap(id, '{ ', ' }'),
        );
  },
  function* swappedPair(s) {
    for (const { node, value, setter } of s.states)
      if (/^set[A-Z]/.test(value) && setter)
        yield slip(
          node.id,
          `useState gives the value first and the setter second: [${setter}, ${value}].`,
          put(node.id, `[${setter}, ${value}]`),
        );
  },
  function* hookNotCalled(s) {
    for (const { init } of s.all('VariableDeclarator')) {
      const hook = isMember(init) && init.computed ? init.object : init;
      if (!init || !hook || isCall(hook) || isFn(hook) || !/^use[A-Z]/.test(s.nameOf(hook))) continue;
      const right = `${s.text(hook)}(${isMember(init) && init.computed ? s.text(init.property) : ''})`;
      yield slip(
        init,
        `${s.nameOf(hook)} is a function, and is never called here. Call it with round brackets: ${right}.`,
        put(init, right),
      );
    }
  },
  function* wrongContext(s) {
    const context = s.all('VariableDeclarator').find(({ init }) => s.nameOf(init) === 'createContext');
    for (const call of context ? s.calls('useContext') : [])
      if (
        !s
          .all('VariableDeclarator')
          .some(
            ({ id, init }) => s.text(id) === s.text(call.arguments[0]) && s.nameOf(init) === 'createContext',
          )
      )
        yield gap(
          call,
          `useContext takes what createContext returned: useContext(${s.text(context!.id)}).`,
          put(call, `${s.text(call.callee)}(${s.text(context!.id)})`),
        );
  },
  function* stateNotShared(s) {
    for (const { node, value, call } of s.states) {
      const owner = s.nameOf(s.fnAround(node));
      const twins = s.states.filter((one) => one.value === value);
      const isHook = owner.startsWith('use') && s.calls(owner).length > 1;
      if (!isHook && (twins.length < 2 || twins.at(-1)!.node !== node)) continue;
      const store = `\nfunction Mend_shared(start) { const all = (globalThis.mendStore ??= { value: typeof start === 'function' ? start() : start, told: new Set() }); const tell = Mend_useState()[1]; all.told.add(tell); return [all.value, (next) => { all.value = typeof next === 'function' ? next(all.value) : next; all.told.forEach((one) => one({})); }]; }`;
      yield gap(
        node,
        `${isHook ? `Each component that calls ${owner}` : 'Each of these components'} has a ${value} of its own, so a change in one is not seen by the other. Keep it once, in a parent or a context, and pass it down.`,
        (isHook ? [call] : twins.map((one) => one.call)).flatMap((one) => [
          put(one.callee, 'Mend_shared'),
          after(s.scriptOf(one).program, store),
          importing(s, one, 'useState', 'react'),
        ]),
      );
    }
  },
];
