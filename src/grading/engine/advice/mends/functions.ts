import { after, atEnd, before, type Diagnosis, gap, put, slip, startWith, wrap } from './mend.ts';
import { isCall, isFn, isMember } from './source.ts';

const NEEDS_RESULT = /^(map|filter|find|findIndex|some|every|reduce|sort|flatMap|useMemo|refine)$/;
const METHODS =
  /^(preventDefault|json|trim|to(Lower|Upper)Case|toString|now|random|randomUUID|string|email)$/;

export const FUNCTIONS: Diagnosis[] = [
  function* noReturn(s) {
    for (const fn of s.nodes.filter(isFn)) {
      if (fn.body.type !== 'BlockStatement') continue;
      const above = s.parent(fn);
      const user = s.nameOf(above);
      const isSure =
        s.isComponent(fn) ||
        NEEDS_RESULT.test(user) ||
        s.states.some(({ setter }) => setter !== '' && setter === user);
      const last = fn.body.body.findLast(({ type }) => type !== 'EmptyStatement');
      const cause = (what: string): string =>
        fn.type === 'ArrowFunctionExpression' && !s.isComponent(fn)
          ? `An arrow function with braces returns nothing unless it says return, so ${what} is lost. Put return before it.`
          : `${s.nameOf(fn) || 'This function'} does not return ${what}. Put return before it.`;
      for (const statement of s.all('ExpressionStatement', fn).filter((one) => s.fnAround(one) === fn)) {
        const { expression } = statement;
        const bare = s
          .returns(fn)
          .find(
            (one) =>
              !one.argument &&
              /^\s*$/.test(s.scriptOf(one).text.slice(one.end!, statement.start!)) &&
              one.end! <= statement.start!,
          );
        const isJsx = /^JSX|^(Conditional|Logical)/.test(expression.type) && s.text(expression).includes('<');
        if (bare && isJsx)
          yield slip(
            bare,
            'A return that stands alone on its line returns nothing. Start the JSX, or an opening bracket, on the same line.',
            put(bare, ''),
            before(statement, 'return '),
          );
        else if (isJsx) yield slip(statement, cause('this JSX'), before(statement, 'return '));
        else if (
          statement === last &&
          s.sets(statement).length === 0 &&
          (isSure || /\b(json|fetch|get)\(|\.data\b/.test(s.text(statement))) &&
          !/^useEffect$/.test(user)
        )
          yield (isSure ? slip : gap)(statement, cause(s.quote(expression)), before(statement, 'return '));
      }
      const kept = last?.type === 'VariableDeclaration' ? s.nameOf(last.declarations[0]?.id) : '';
      if (last && kept)
        yield gap(
          last,
          `${s.nameOf(fn) || 'This function'} ends without returning ${kept}, so its caller gets undefined.`,
          atEnd(fn.body, `; return ${kept};`),
        );
      if (last?.type === 'LabeledStatement')
        yield slip(
          fn.body,
          'After =>, braces start a block, not an object. To return an object, put it in round brackets: => ({ … }).',
          wrap(fn.body, '(', ')'),
        );
      const item = s.nameOf(fn.params[0]);
      if (user === 'map' && item && last?.type !== 'ReturnStatement' && s.all('JSXElement', fn).length === 0)
        yield gap(
          fn,
          `map keeps what this function returns, and for some items it returns nothing. Return ${item} for those that stay as they are.`,
          atEnd(fn.body, `; return ${item};`),
        );
    }
  },
  function* mapReturnsAssignment(s) {
    for (const [fn] of s.calls('map').map((call) => call.arguments)) {
      const item = isFn(fn) && s.nameOf(fn.params[0]);
      if (
        item &&
        fn.body.type !== 'BlockStatement' &&
        !s.text(fn).includes('<') &&
        (fn.body.type !== 'ConditionalExpression' || s.all('AssignmentExpression', fn).length > 0)
      )
        yield gap(
          fn.body,
          `map puts what this gives in the item's place, and it is not an item. Give a changed copy, { ...${item}, … }, or else ${item} itself.`,
          wrap(fn.body, '((', `), ${item})`),
        );
    }
  },
  function* methodNotCalled(s) {
    for (const member of s.members(METHODS)) {
      const name = s.nameOf(member);
      const above = s.parent(member);
      if (
        s.isCalled(member) ||
        (/^(email|string)$/.test(name) && !/^z\b/.test(s.text(member))) ||
        above.type.startsWith('TS')
      )
        continue;
      yield slip(
        member.property,
        `${name} is a function, and without brackets it is never called. Write ${name}().`,
        after(member, '()'),
      );
    }
  },
  function* valueCalled(s) {
    for (const call of s.calls(/^(length|ok|data|value|is[A-Z]\w*)$/))
      if (call.arguments.length === 0 && !s.fnOf(call.callee))
        yield gap(
          call,
          `${s.nameOf(call)} is a value, not a function. Leave out the brackets.`,
          put(call, s.text(call.callee)),
        );
  },
  function* functionNeverCalled(s) {
    for (const fn of s.nodes.filter(isFn)) {
      const [name, outer] = [s.nameOf(fn), s.fnAround(fn)];
      if (!/^[a-z]/.test(name) || !outer) continue;
      if (
        s.nameOf(s.parent(outer)) === 'useEffect' &&
        s.uses(name).length === 1 &&
        outer.body.type === 'BlockStatement'
      )
        yield slip(
          fn,
          `The effect defines ${name}, but never calls it. Add ${name}() below it.`,
          after(fn.type === 'FunctionDeclaration' ? fn : s.parent(s.parent(fn)), `; ${name}();`),
        );
      else if (s.uses(name).length === 1 && s.isComponent(outer)) {
        const idle = s.elements(/^(button|form|input|select)$/, outer);
        for (const element of idle) {
          const tag = s.nameOf(element);
          const prop = tag === 'button' ? 'onClick' : tag === 'form' ? 'onSubmit' : 'onChange';
          if (!s.attribute(element, new RegExp(prop, 'i')))
            yield gap(
              element,
              `Nothing ever calls ${name}. Give it to this <${tag}>: ${prop}={${name}}.`,
              after(element.openingElement.name, ` ${prop}={${name}} `),
            );
        }
      }
    }
    for (const { expression } of s.all('ExpressionStatement'))
      if (expression.type === 'Identifier')
        yield slip(
          expression,
          `This line only names ${expression.name}, and does not call it. Write ${expression.name}().`,
          after(expression, '()'),
        );
    for (const node of s.all('Identifier')) {
      const above = s.parent(node);
      const isTested =
        ('test' in above && above.test === node) ||
        (above.type === 'UnaryExpression' && above.operator === '!');
      if ((isTested || (isMember(above) && above.object === node)) && s.fnOf(node))
        yield gap(
          node,
          `${node.name} is a function, and this uses the function itself, not its result. Write ${node.name}().`,
          after(node, '()'),
        );
    }
  },
  function* propNeverCalled(s) {
    for (const fn of s.components)
      for (const name of fn.params[0]
        ? s.properties(/^(on[A-Z]|set[A-Z]|log)/, fn.params[0]).map((one) => s.nameOf(one))
        : [])
        for (const attribute of s.uses(name, fn.body).length === 0 ? s.attributes('onClick') : []) {
          const handler = s.componentAround(attribute) === fn ? s.fnOf(s.valueOf(attribute)) : undefined;
          if (handler)
            yield gap(
              handler,
              `${s.nameOf(fn)} is given ${name}, but this handler never calls it, so the parent hears nothing.`,
              startWith(handler, `${name}(true)`),
            );
        }
  },
  function* returnsObject(s) {
    for (const { argument } of s.components.flatMap((fn) => s.returns(fn)))
      if (argument?.type === 'ObjectExpression' && argument.properties.length === 1)
        yield slip(
          argument,
          `Outside JSX, braces make an object. Return ${s.text(argument).slice(1, -1).trim()} without them.`,
          put(argument, s.text(argument).slice(1, -1)),
        );
  },
  function* calledTooSoon(s) {
    for (const call of s.calls(/^(then|catch|finally|setTimeout|setInterval|useEffect|handleSubmit)$/)) {
      const [given] = call.arguments;
      if (!isCall(given)) continue;
      const names = s
        .all('Identifier', given)
        .map(({ name }) => name)
        .filter((name) => s.uses(name).length === 1 || /^(data|res|response|err|error)$/.test(name));
      yield gap(
        given,
        `${s.quote(given)} is called at once, and ${s.nameOf(call)} gets only its result. Pass a function: ${s.nameOf(call)}(${given.arguments.length === 0 ? s.quote(given.callee) : `(${names[0] ?? ''}) => ${s.quote(given)}`}).`,
        given.arguments.length === 0 && given.callee.type === 'Identifier' && s.nameOf(call) !== 'useEffect'
          ? put(given, s.text(given.callee))
          : wrap(given, `(${names[0] ?? ''}) => ${s.nameOf(call) === 'useEffect' ? 'void ' : ''}`, ''),
      );
    }
  },
  function* wrongMethod(s) {
    const table: [name: string, right: string, cause: string][] = [
      [
        'forEach',
        'map',
        'forEach returns nothing, so there is nothing to show or keep. Use map, which returns a new array.',
      ],
      ['find', 'filter', 'find gives one item, or undefined. For an array of all that match, use filter.'],
      ['map', 'filter', 'map gives one result for every item. To keep only some items, use filter.'],
      ['contains', 'includes', 'Strings and arrays have no contains method. It is called includes.'],
      ['startsWith', 'includes', 'startsWith matches only at the start. To match anywhere, use includes.'],
      [
        'match',
        'includes',
        'match reads the query as a pattern, where . and ( have a meaning. For plain text, use includes.',
      ],
      [
        'indexOf',
        'includes',
        'indexOf gives -1, which counts as true, for no match, and 0 for a match at the start. Use includes.',
      ],
      ['append', 'set', 'append adds one more value each time. To replace the value, use set.'],
      ['text', 'json', 'text() gives the reply as one string. For its data, use json().'],
      [
        'toUpperCase',
        'toLowerCase',
        'One side is put in capitals and the other in small letters, so they never match.',
      ],
    ];
    for (const [name, right, cause] of table)
      for (const { callee } of s.calls(name))
        if (isMember(callee) && (name !== 'map' || !s.text(s.parent(callee)).includes('<')))
          yield gap(callee.property, cause, put(callee.property, right));
  },
  function* letterCase(s) {
    for (const call of s.calls('includes')) {
      const sides = isMember(call.callee) ? [call.callee.object, ...call.arguments.slice(0, 1)] : [];
      const plain = sides.filter((side) => !s.text(side).includes('toLowerCase'));
      if (plain.length > 0)
        yield gap(
          plain[0]!,
          'includes tells capitals from small letters. Call toLowerCase() on both the text and the query.',
          plain.flatMap((side) => wrap(side, '(', ').toLowerCase()')),
        );
      const [text, query] = sides;
      if (text && query)
        yield gap(
          call,
          `This asks whether ${s.quote(text)} contains ${s.quote(query)}, which is the wrong way round.`,
          put(text, s.text(query)),
          put(query, s.text(text)),
        );
    }
    for (const test of s.all('BinaryExpression'))
      if (/^===?$/.test(test.operator) && s.text(test).includes('toLowerCase'))
        yield gap(
          test,
          'This keeps only what equals the whole query. For what contains it, use includes.',
          put(test, `${s.text(test.left)}.includes(${s.text(test.right)})`),
        );
    for (const call of s.calls('test'))
      if (isMember(call.callee) && s.all('NewExpression').some((one) => s.nameOf(one) === 'RegExp'))
        for (const [pattern] of s
          .all('NewExpression')
          .map((one) => (s.nameOf(one) === 'RegExp' ? one.arguments : [])))
          if (pattern)
            yield gap(
              pattern,
              'RegExp reads the query as a pattern, where . and ( have a meaning. For plain text, use includes.',
              wrap(pattern, '(', ").replace(/[^\\w\\s]/g, '\\\\$&')"),
            );
  },
  function* resultNotUsed(s) {
    for (const { id, init } of s.all('VariableDeclarator')) {
      const [call] = init ? s.calls('filter', init) : [];
      if (id.type !== 'Identifier' || !call || !isMember(call.callee)) continue;
      const whole = s.text(call.callee.object);
      for (const { object } of s.members(/^(map|length)$/))
        if (s.text(object) === whole)
          yield gap(
            object,
            `This uses the whole of ${whole}. The filtered list is ${id.name}.`,
            put(object, id.name),
          );
    }
  },
  function* emptyArrayIsTrue(s) {
    for (const node of [
      ...s.all('UnaryExpression'),
      ...s.all('BinaryExpression'),
      ...s.all('ConditionalExpression'),
    ]) {
      const list =
        node.type === 'ConditionalExpression'
          ? node.test
          : node.type === 'UnaryExpression'
            ? node.operator === '!' && node.argument
            : s.text(node.right) === '[]' && node.left;
      if (
        !list ||
        list.type !== 'Identifier' ||
        !s.members('map').some(({ object }) => s.text(object) === list.name)
      )
        continue;
      yield gap(
        node,
        `An empty array counts as true, and equals no other array. Test ${list.name}.length.`,
        node.type === 'BinaryExpression'
          ? put(node, `${list.name}?.length ${node.operator} 0`)
          : after(list, '?.length'),
      );
    }
  },
];
