import {
  after,
  before,
  type Diagnosis,
  gap,
  importing,
  inside,
  put,
  setterFor,
  slip,
  startWith,
  wrap,
} from './mend.ts';
import { isCall, isFn, isMember, type Node, type Source } from './source.ts';

const PAIRS = /^(useState|useReducer|useSearchParams)$/;
const OBJECTS = /^(useForm|useQuery|useMutation|useLocation|useParams)$/;
const IN_PLACE = /^(push|unshift|splice|pop|shift|sort|reverse)$/;
const copyOf = (name: string): string => `(Array.isArray(${name}) ? [...${name}] : { ...${name} })`;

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
  function* sameObjectAgain(s) {
    for (const { call, state, given } of s.sets()) {
      const { value, setter, start } = state;
      const handler = s.fnAround(call);
      const returned = isFn(given) ? s.returns(given).at(-1)?.argument : given;
      if (
        !handler ||
        returned?.type !== 'Identifier' ||
        !/^(Array|Object)Expression$/.test(start?.type ?? '')
      )
        continue;
      const isAlias = s
        .all('VariableDeclarator', handler)
        .some(({ id, init }) => s.text(id) === returned.name && s.text(init) === value);
      if (
        returned.name !== value &&
        !isAlias &&
        !(isFn(given) && s.nameOf(given.params[0]) === returned.name)
      )
        continue;
      const [what, copy] =
        start?.type === 'ArrayExpression' ? ['array', `[...${value}]`] : ['object', `{ ...${value} }`];
      yield slip(
        call,
        `${setter} is given the same ${what}, changed in place, so React sees no change. Make a new one, starting from ${copy}.`,
        put(returned, copyOf(returned.name)),
      );
    }
  },
  function* changedInPlace(s) {
    const changes = [
      ...s.calls(IN_PLACE),
      ...s.all('AssignmentExpression').filter(({ left }) => isMember(left)),
    ];
    for (const change of changes) {
      const handler = s.fnAround(change);
      const above = s.parent(change);
      if (isCall(change) && isMember(change.callee) && s.sets().some(({ given }) => given === change)) {
        const list = s.text(change.callee.object);
        yield slip(
          change,
          `${s.nameOf(change)}() changes the array in place, and does not return it. Give ${s.nameOf(above)} a new array, made with [...${list}, item] or filter.`,
          wrap(change, '(', `, [...${list}])`),
        );
      } else if (
        handler &&
        !s.isComponent(handler) &&
        s.sets(handler).every(({ state }) => !s.text(handler).includes(`${state.setter}([`))
      )
        for (const { value, setter, start } of s.states) {
          if (!/^(Array|Object)Expression$/.test(start?.type ?? '') || s.calls(setter, handler).length > 0)
            continue;
          if (isCall(change) && !s.text(change).startsWith(value)) continue;
          yield gap(
            change,
            `This changes ${value} in place, which React does not notice. Make a changed copy, and pass that to ${setter}.`,
            wrap(change, '(', `, ${setter}(${copyOf(value)}))`),
          );
        }
    }
  },
  function* restNotKept(s) {
    for (const { call, state, given } of s.sets()) {
      const { value, setter, start } = state;
      const made = isFn(given) ? given.body : given;
      const old = isFn(given) ? s.nameOf(given.params[0]) : value;
      if (!made) continue;
      const hasSpread = s.all('SpreadElement', call).length > 0;
      if (start?.type === 'ObjectExpression' && made.type === 'ObjectExpression') {
        const last = made.properties.at(-1);
        if (!hasSpread)
          yield gap(
            made,
            `${setter} replaces the whole object, so its other fields are lost. Copy them in first: { ...${old}, … }.`,
            inside(made, `...${old},`),
          );
        else if (last?.type === 'SpreadElement' && made.properties.length > 1)
          yield slip(
            last,
            `${s.text(last)} comes last, so the old values overwrite the new one. Put it first.`,
            inside(made, `${s.text(last)},`),
            put(last, ''),
          );
      }
      if (start?.type !== 'ArrayExpression') continue;
      const adding = `To add one, write ${setter}([...${old}, item]).`;
      if (made.type === 'SpreadElement' || call.arguments.length > 1)
        yield slip(
          call,
          `${setter} takes one array, and the square brackets are missing. ${adding}`,
          put(
            call,
            `${setter}([${call.arguments.map((one) => (s.text(one) === value ? `...${value}` : s.text(one))).join()}])`,
          ),
        );
      else if (made.type === 'ArrayExpression' && !hasSpread && made.elements.length > 0) {
        const nested = made.elements.find((one) => s.text(one) === old);
        if (nested)
          yield slip(
            nested,
            `Without the three dots, the old array becomes one item of the new one. ${adding}`,
            before(nested, '...'),
          );
        else
          yield gap(
            made,
            `This new array leaves out the items that were there. ${adding}`,
            inside(made, `...${old},`),
          );
      } else if (made.type === 'ObjectExpression' && hasSpread)
        yield slip(
          made,
          `Braces make an object, and ${value} must stay an array. ${adding}`,
          put(made, `[${s.text(made).slice(1, -1)}]`),
        );
      else if (made.type === 'BinaryExpression' && made.operator === '+')
        yield slip(
          made,
          `+ turns arrays into a string. ${adding}`,
          put(made, `${s.text(made.left)}.concat(${s.text(made.right)})`),
        );
      else if (made.type === 'ObjectExpression' || made.type === 'Identifier')
        yield gap(
          made,
          `This replaces the whole array with one item. ${adding}`,
          wrap(made, `[...${old}, `, ']'),
        );
    }
  },
  function* otherShape(s) {
    for (const { call, state, given } of s.sets()) {
      const { value, setter, start } = state;
      const [only] = given?.type === 'ObjectExpression' ? s.all('ObjectProperty', given) : [];
      if (given && only && /^(Boolean|Numeric|String)Literal$/.test(start?.type ?? ''))
        yield slip(
          given,
          `These braces make ${value} an object. Give the setter the new value itself: ${setter}(${s.quote(only.value)}).`,
          put(given, s.text(only.value)),
        );
      if (
        !given ||
        start?.type !== 'ObjectExpression' ||
        !/target\.value\)?$/.test(s.text(given)) ||
        isFn(given)
      )
        continue;
      const field = s.around(call).find((one) => one.type === 'JSXElement');
      const name = field && s.nameOf(s.valueOf(s.attribute(field, 'value')));
      yield gap(
        call,
        `${value} is an object, and this replaces all of it with one value. Write ${setter}({ ...${value}, ${name ?? '[name]'}: … }).`,
        wrap(given, `{ ...${value}, ${name ?? `[${/\w+\.target/.exec(s.text(given))?.[0]}.name]`}: `, ' }'),
      );
    }
  },
  function* itemNotKept(s) {
    for (const call of s.calls('map')) {
      const [fn] = call.arguments;
      const item = isFn(fn) && s.nameOf(fn.params[0]);
      if (!item || s.all('JSXElement', fn).length > 0) continue;
      for (const made of s.all('ObjectExpression', fn))
        if (!s.text(made).includes('...'))
          yield gap(
            made,
            `This object takes the item's place, without its other fields. Copy them in first: { ...${item}, … }.`,
            inside(made, `...${item},`),
          );
    }
  },
  function* keyNotComputed(s) {
    for (const { given } of s.sets())
      for (const { key, computed, shorthand } of given ? s.all('ObjectProperty', given) : [])
        if (
          !computed &&
          !shorthand &&
          key.type === 'Identifier' &&
          (key.name === 'name' || s.uses(key.name, s.fnAround(given!)).length > 0)
        )
          for (const text of [key.name, `${s.nameOf(s.fnAround(given!)?.params[0])}.target.name`])
            yield gap(
              key,
              `This sets a field that is called "${key.name}". To set the field that ${text} stands for, use square brackets: [${text}].`,
              put(key, `[${text}]`),
            );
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
  function* boxNotCleared(s) {
    const typed = s
      .attributes('value')
      .flatMap((one) => s.stateNamed(s.valueOf(one)) ?? [])
      .filter(({ start }) => start?.type === 'StringLiteral');
    for (const { value, setter } of typed)
      for (const { call, state } of s.sets()) {
        const handler = s.fnAround(call);
        if (!handler || state.start?.type !== 'ArrayExpression' || s.uses(value, handler).length === 0)
          continue;
        if (s.calls(setter, handler).length === 0)
          yield gap(
            call,
            `The box shows ${value}, and nothing empties that after adding. Call ${setter}('').`,
            wrap(call, '(', `, ${setter}(''))`),
          );
        if (s.all('IfStatement', handler).every(({ test }) => !s.text(test).includes('trim()')))
          yield gap(
            s.all('IfStatement', handler)[0] ?? call,
            `Nothing stops text that is only spaces: "   " is not the empty string. Test ${value}.trim() before adding.`,
            wrap(call, `(${value}.trim() && `, ')'),
          );
      }
  },
  function* sharedIds(s) {
    for (const { value } of s.properties('id'))
      if (
        /\.length\b|^\d+$|^Date\.now$/.test(s.text(value)) ||
        s.stateNamed(value) ||
        (value.type === 'Identifier' && /^(next|id)/i.test(value.name))
      )
        yield gap(
          value,
          `Two items can get the same id from ${s.quote(value)}, and are then changed together. Give each an id that is never used again, such as crypto.randomUUID().`,
          put(value, s.text(s.parent(value)) === 'id' ? 'id: Math.random()' : 'Math.random()'),
        );
    for (const test of s.all('BinaryExpression')) {
      const sides = [test.left, test.right];
      const field = sides.find((one) => isMember(one) && /^(text|name|title|label)$/.test(s.nameOf(one)));
      if (!/^[!=]==?$/.test(test.operator) || !isMember(field)) continue;
      const name = s.nameOf(field);
      const others = s
        .members(name)
        .filter((one) => one === field || sides.includes(one) || (isCall(s.parent(one)) && !s.isCalled(one)));
      yield gap(
        test,
        `Items are told apart by their ${name}, so two with the same ${name} count as one. Give each an id, and compare that.`,
        others.map((one) => put(one, s.text(one.object))),
      );
    }
  },
  function* itemWithoutId(s) {
    if (s.members('id').length === 0 || s.properties('id').length > 0) return;
    for (const made of s.all('ObjectExpression'))
      if (s.parent(made).type !== 'JSXExpressionContainer' && !s.text(made).includes('...'))
        yield gap(
          made,
          "This item has no id, so every item's id is undefined, and they all count as one. Give it one, such as crypto.randomUUID().",
          inside(made, 'id: Math.random(),'),
        );
  },
  function* oneStateForAllRows(s) {
    for (const attribute of s.attributes('checked')) {
      const state = s.stateNamed(s.valueOf(attribute));
      if (state && s.around(attribute).some((one) => isCall(one) && s.nameOf(one) === 'map'))
        yield gap(
          attribute,
          `Every row shows the one value ${state.value}. Keep the tick in each item, as one of its fields.`,
          put(attribute, ''),
        );
    }
  },
  function* countInState(s) {
    const list = s.states.find(({ start }) => start?.type === 'ArrayExpression');
    const [flag] = s.all('ObjectProperty').filter(({ value }) => s.text(value) === 'false');
    for (const { node, value, call, start } of s.states)
      if (list && flag && s.text(start) === '0' && list.node.start! < node.start!)
        yield gap(
          node,
          `${value} is kept beside ${list.value}, and falls out of step with it. Work it out from ${list.value} while rendering, with no state.`,
          put(call, `[${list.value}.filter((one) => !one.${s.nameOf(flag)}).length, () => {}]`),
        );
  },
  function* filterOverwrites(s) {
    for (const { call, state } of s.sets())
      for (const { callee } of s.calls('includes', s.fnAround(call)).length > 0
        ? s.calls('filter', s.fnAround(call))
        : [])
        if (isMember(callee) && s.text(callee.object) === state.value)
          yield gap(
            call,
            `This stores the filtered list over ${state.value}, so what was left out never comes back. Keep the whole list, and filter it while rendering.`,
            wrap(callee.object, '(globalThis.mendAll ??= ', ')'),
          );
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
