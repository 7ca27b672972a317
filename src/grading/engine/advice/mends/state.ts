import { after, type Diagnosis, gap, importing, put, setterFor, slip, startWith, wrap } from './mend.ts';
import { isFn, isMember, type Node, type Source } from './source.ts';

/** Where a variable is given a new value. */
function writesOf(s: Source, name: string): Node[] {
  return s
    .uses(name)
    .map((use) => [use, s.parent(use)] as const)
    .flatMap(([use, above]) =>
      above.type === 'UpdateExpression' || (above.type === 'AssignmentExpression' && above.left === use)
        ? above
        : [],
    );
}

/** An assignment as the call of a setter. */
function asSet(s: Source, write: Node, setter: string): string {
  if (write.type === 'UpdateExpression') return `${setter}(${s.text(write.argument)} ${write.operator[0]} 1)`;
  if (write.type !== 'AssignmentExpression') return s.text(write);
  const old = write.operator === '=' ? '' : `${s.text(write.left)} ${write.operator.slice(0, -1)} `;
  return `${setter}(${old}${s.text(write.right)})`;
}

export const STATE: Diagnosis[] = [
  function* stateAssigned(s) {
    for (const { value, setter } of s.states) {
      for (const write of writesOf(s, value)) {
        const isInSet = s.nameOf(s.parent(write)) === setter;
        const right = asSet(s, write, setter || setterFor(value));
        yield slip(
          write,
          `${s.quote(write)} changes the variable, which React does not notice. Only the setter changes state: ${right}.`,
          put(isInSet ? s.parent(write) : write, right),
        );
      }
      for (const write of writesOf(s, setter))
        if (write.type === 'AssignmentExpression')
          yield slip(
            write,
            `${setter} is a function, so call it: ${setter}(${s.quote(write.right)}).`,
            put(write, `${setter}(${s.text(write.right)})`),
          );
    }
    for (const { given } of s.sets())
      if (isFn(given) && given.body.type === 'UpdateExpression' && !given.body.prefix) {
        const right = `${s.text(given.body.argument)} ${given.body.operator[0]} 1`;
        yield slip(
          given.body,
          `${s.text(given.body)} gives the old value, so the state stays as it was. Return ${right}.`,
          put(given.body, right),
        );
      }
  },
  function* plainVariable(s) {
    const app = s.components.find((one) => s.nameOf(one) === 'App') ?? s.components.at(-1);
    for (const declaration of s.all('VariableDeclaration')) {
      const [{ id, init } = {}] = declaration.declarations;
      const owner = s.fnAround(declaration);
      if (id?.type !== 'Identifier' || !app || (owner && !s.isComponent(owner))) continue;
      const { name } = id;
      const isRef = s.nameOf(init) === 'useRef';
      const writes = isRef
        ? s
            .members('current')
            .filter((one) => s.text(one.object) === name)
            .map((one) => s.parent(one))
            .filter((one) => /^(Update|Assignment)/.test(one.type))
        : writesOf(s, name).filter((write) => s.fnAround(write) !== owner);
      if (writes.length === 0) continue;
      const kept =
        owner && !isRef
          ? [
              put(
                declaration,
                `const ${name}_ = Mend_useRef(${s.text(init)}); let ${name} = ${name}_.current;`,
              ),
            ]
          : [];
      const save = kept.length > 0 ? `${name}_.current = ${name}, ` : '';
      yield gap(
        declaration,
        `${name} is ${isRef ? 'a ref' : 'a plain variable'}, so changing it does not render the component again. Keep it in state: const [${name}, ${setterFor(name)}] = useState(…).`,
        kept,
        writes.flatMap((write) => wrap(write, '(', `, ${save}globalThis.mendRender({}))`)),
        startWith(owner ?? app, 'globalThis.mendRender = Mend_useState()[1]'),
        ['useState', 'useRef'].map((hook) => importing(s, owner ?? app, hook, 'react')),
      );
    }
  },
  function* staleValue(s) {
    for (const { call, state, given } of s.sets()) {
      const handler = s.fnAround(call);
      if (!handler || !given || isFn(given)) continue;
      const { value, setter } = state;
      const later = s.uses(value, handler).filter(({ start }) => start! > call.end!);
      if (later.length > 0)
        yield gap(
          later[0]!,
          `${value} still has its old value here: ${setter} changes it only for the next render. Keep the new value in a const, and use that.`,
          later.map((use) =>
            put(use, s.text(s.parent(use)) === value ? `${value}: (${s.text(given)})` : `(${s.text(given)})`),
          ),
        );
      for (const next of s.calls(/./, handler)) {
        const fn = next.start! > call.end! ? s.fnOf(next.callee) : undefined;
        if (fn && s.uses(value, fn).length > 0)
          yield gap(
            next,
            `${s.nameOf(next)} still sees the old ${value}: ${setter} changes it only for the next render. Pass it the new value, or work the result out while rendering.`,
            put(next.callee, `((${value}) => ${s.text(fn)})(${s.text(given)})`),
          );
      }
    }
  },
  function* setSeveralTimes(s) {
    for (const { call, state, given } of s.sets()) {
      const isLate = s
        .around(call)
        .some((one) => /^(For|While)/.test(one.type) || /^set(Timeout|Interval)$/.test(s.nameOf(one)));
      if (
        given &&
        !isFn(given) &&
        s.uses(state.value, given).length > 0 &&
        (isLate || s.calls(state.setter, s.fnAround(call)).length > 1)
      )
        yield gap(
          call,
          `${state.value} keeps its value until the next render, so each of these calls starts from the same one. Pass a function: ${state.setter}((${state.value}) => ${s.quote(given)}).`,
          wrap(given, `(${state.value}) => (`, ')'),
        );
    }
  },
  function* copyInState(s) {
    for (const { node, value, setter, start, call } of s.states) {
      if (
        !start ||
        (start.type.endsWith('Literal') && start.type !== 'TemplateLiteral') ||
        isFn(start) ||
        s.all('Identifier', start).length === 0
      )
        continue;
      if (start.type === 'ObjectExpression' || (start.type === 'Identifier' && /^[A-Z_]+$/.test(start.name)))
        continue;
      const cause = `useState takes ${s.quote(start)} only on the first render, so ${value} does not follow it later. Work ${value} out while rendering, with no state.`;
      yield gap(node, cause, put(call, `[${s.text(start)}, () => {}]`));
      if (setter && s.calls(setter).length > 0)
        yield gap(
          node,
          cause,
          after(
            node,
            `, mend = Mend_useEffect(() => ${setter}(${s.text(start)}), [JSON.stringify(${s.text(start)})])`,
          ),
          importing(s, node, 'useEffect', 'react'),
        );
    }
  },
  function* startsEmpty(s) {
    for (const { value, call, start } of s.states) {
      if (start && !/^(null|undefined|''|""|\{\})$/.test(s.text(start))) continue;
      const methods = s
        .uses(value)
        .map((use) => s.parent(use))
        .map((above) => (above.type === 'SpreadElement' ? 'map' : isMember(above) ? s.nameOf(above) : ''));
      const isList = methods.some((name) => /^(map|filter|slice)$/.test(name));
      const isSum = s
        .uses(value)
        .some(
          (use) =>
            /^[-+*]$/.test((s.parent(use) as { operator?: string }).operator ?? '') ||
            s.parent(use).type === 'TemplateLiteral',
        );
      for (const right of isList
        ? ['[]']
        : isSum
          ? ['0', '1']
          : start?.type === 'StringLiteral'
            ? []
            : ["''"])
        yield gap(
          call,
          `${value} starts as ${s.text(start) || 'undefined'}, and is used before anything sets it. Give it a start of the right kind: useState(${right}).`,
          put(call, `${s.text(call.callee)}(${right})`),
        );
    }
  },
  function* setToConstant(s) {
    for (const { call, state, given } of s.sets()) {
      const { value, setter, start } = state;
      if (!given)
        yield gap(
          call,
          `${setter} is called with nothing, which makes ${value} undefined. Pass it the new value.`,
          put(call, `${setter}(${start?.type === 'BooleanLiteral' ? `!${value}` : s.text(start)})`),
        );
      if (start?.type !== 'BooleanLiteral' || !given || s.calls(setter).length > 1) continue;
      if (s.text(given) === value || given.type === 'BooleanLiteral')
        yield gap(
          call,
          `${s.quote(call)} ${given.type === 'BooleanLiteral' ? 'sets the same value every time' : 'sets the value that it has already'}. To flip it, pass the opposite: !${value}.`,
          put(given, `!${value}`),
        );
    }
  },
  function* emptiedWithNull(s) {
    for (const { state, given } of s.sets())
      if (given && state.start?.type === 'StringLiteral' && /^(null|undefined|' '|" ")$/.test(s.text(given)))
        yield gap(
          given,
          `${s.text(given)} does not empty a box. Set ${state.value} to the empty string: ''.`,
          put(given, "''"),
        );
  },
  function* copyDropped(s) {
    for (const call of s.calls(/^(filter|map|concat|slice)$/)) {
      const state = isMember(call.callee) && s.stateNamed(call.callee.object);
      if (state && s.isStatement(call))
        yield gap(
          call,
          `${s.nameOf(call)} returns a new array, and nothing keeps it. Pass it to ${state.setter}.`,
          wrap(call, `${state.setter}(`, ')'),
        );
    }
  },
  function* setterNotUsed(s) {
    for (const fn of s.nodes.filter(isFn)) {
      if (s.isComponent(fn)) continue;
      const last = fn.body.type === 'BlockStatement' ? fn.body.body.at(-1) : fn.body;
      const made =
        last?.type === 'ExpressionStatement'
          ? last.expression
          : last?.type === 'ReturnStatement'
            ? last.argument
            : last?.type === 'VariableDeclaration'
              ? last.declarations[0]?.init
              : last;
      const isHandler = s
        .attributes(/^on[A-Z]/)
        .some(
          (one) => s.valueOf(one) === fn || (s.nameOf(fn) !== '' && s.uses(s.nameOf(fn), one).length > 0),
        );
      if (!made || !isHandler || s.sets(made).length > 0) continue;
      if (
        !/^(Binary|Unary|Array|Object)Expression$/.test(made.type) &&
        !/^(filter|map|concat)$/.test(s.nameOf(made))
      )
        continue;
      const [state] = s.all('Identifier', made).flatMap((one) => s.stateNamed(one) ?? []);
      if (state)
        yield gap(
          made,
          `This works out a new value, and nothing keeps it. Pass it to ${state.setter}.`,
          wrap(made, `${state.setter}(`, ')'),
        );
    }
  },
];
