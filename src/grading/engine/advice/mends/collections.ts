import { before, type Diagnosis, gap, inside, put, slip, wrap } from './mend.ts';
import { isCall, isFn, isMember } from './source.ts';

const IN_PLACE = /^(push|unshift|splice|pop|shift|sort|reverse)$/;

const copyOf = (name: string): string => `(Array.isArray(${name}) ? [...${name}] : { ...${name} })`;

export const COLLECTIONS: Diagnosis[] = [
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
            wrap(change, '(', `, ${setter}(${isCall(change) ? `${value}.flat()` : copyOf(value)}))`),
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
];
