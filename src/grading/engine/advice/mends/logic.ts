import { after, before, between, type Diagnosis, guess, put } from './mend.ts';
import { isCall, isFn, isMember, type Node, type Source } from './source.ts';

const OTHER_WAY: Record<string, string[]> = {
  '===': ['!=='],
  '==': ['!='],
  '!==': ['==='],
  '!=': ['=='],
  '+': ['-'],
  '-': ['+'],
  '*': ['+'],
  '<': ['<=', '>'],
  '>': ['>=', '<', '==='],
  '<=': ['<'],
  '>=': ['>'],
  '&&': ['||'],
  '||': ['&&'],
};

const isStyle = (s: Source, node: Node): boolean =>
  s.around(node).some((one) => one.type === 'JSXAttribute' && /^(style|className)$/.test(s.nameOf(one)));

/** Small changes to code that looks right. */
export const LOGIC: Diagnosis[] = [
  function* otherWords(s) {
    const wanted = Array.from(s.expected.matchAll(/(?<!=)"([^"=]{3,24})"/g), (match) =>
      match[1]!.replace(/\b(-?\d+|N)\b/, '').trim(),
    );
    const words = wanted.find((one) => one !== '' && s.brief.toLowerCase().includes(one.toLowerCase()));
    const texts = [
      ...s.all('JSXText'),
      ...s
        .all('StringLiteral')
        .filter((one) => /^(set[A-Z]|min$|email$|message$|Error$|aria-label$)/.test(s.nameOf(s.parent(one)))),
    ];
    for (const node of texts)
      if (words && /\p{L}/u.test(node.value) && !node.value.toLowerCase().includes(words.toLowerCase()))
        yield guess(
          node,
          `This says "${s.quote(node).replace(/^[\s'"]+|[\s'"]+$/g, '')}", and the checks look for the brief's words, such as "${words}".`,
          put(node, node.type === 'JSXText' ? `{" ${words} "}` : `"${words}"`),
        );
  },
  function* copiedLine(s) {
    for (const state of s.states)
      for (const other of s.states.filter((one) => one !== state && one.start?.type === state.start?.type))
        for (const part of ['setter', 'value'] as const) {
          const uses = s.uses(state[part]).filter((use) => s.parent(use) !== state.node.id);
          if (uses.length > s.uses(other[part]).length - 1 || part === 'value')
            for (const use of uses.toReversed())
              if (part === 'setter' || uses.length >= s.uses(other.value).length - 1)
                yield guess(
                  use,
                  `This uses ${state[part]} where ${other[part]} is meant.`,
                  put(use, other[part]),
                );
        }
    const fields = s.states.flatMap(({ start }) =>
      start?.type === 'ObjectExpression' ? start.properties.map((one) => s.nameOf(one)) : [],
    );
    const named = [
      ...s.members(/./).map(({ property }) => property),
      ...s.all('ObjectProperty').map(({ key }) => key),
      ...s.all('StringLiteral'),
    ];
    const count = (field: string): Node[] => named.filter((one) => s.text(one).replace(/\W/g, '') === field);
    for (const field of fields)
      for (const other of fields.filter((one) => count(one).length < count(field).length - 1))
        for (const use of count(field).toReversed())
          yield guess(
            use,
            `This uses ${field} where ${other} is meant.`,
            put(use, s.text(use).replace(field, other)),
          );
    const handlers = s
      .attributes(/^(on[A-Z]|element$)/)
      .flatMap((one) => s.all('Identifier', one).concat(s.all('JSXIdentifier', one) as never[]));
    for (const unused of s.nodes.filter(isFn).map((fn) => s.nameOf(fn)))
      if (unused && unused !== 'App' && s.uses(unused).length + s.elements(unused).length === 1)
        for (const use of handlers.toReversed())
          if (
            handlers.filter(({ name }) => name === use.name).length > 1 &&
            s.fnOf({ ...use, type: 'Identifier' })
          )
            yield guess(
              use,
              `This uses ${use.name} where ${unused} is meant, which nothing uses.`,
              put(use, unused),
            );
  },
  function* valueNotUsed(s) {
    for (const { id } of s.all('VariableDeclarator')) {
      const [name, fn] = [s.nameOf(id), s.fnAround(id)];
      if (!name || !fn || s.uses(name, fn).length > 1) continue;
      for (const use of s.sets(fn).flatMap(({ given }) => (given ? s.all('Identifier', given) : [])))
        yield guess(use, `This uses ${use.name} where ${name} is meant, which nothing uses.`, put(use, name));
    }
    for (const { given, state } of s.sets()) {
      const other = s.stateNamed(given);
      if (given && other && other !== state && state.start?.type === 'NumericLiteral')
        for (const sign of ['+', '-'])
          yield guess(
            given,
            `This puts ${other.value} in the place of ${state.value}. Work the new value out from the old: ${state.value} ${sign} ${other.value}.`,
            before(given, `${state.value} ${sign} `),
          );
      const [param] = (given && s.fnAround(given)?.params) ?? [];
      if (given && other === state && param?.type === 'Identifier')
        yield guess(
          given,
          `This sets ${state.value} to what it is already. The new value is ${param.name}.`,
          put(given, param.name),
        );
    }
    for (const [fn] of s.calls('filter').map((call) => call.arguments))
      if (isFn(fn) && fn.params.length === 1 && /^(i|idx|index)$/.test(s.nameOf(fn.params[0])))
        yield guess(
          fn,
          'filter gives its function the item first, and the index second: (item, index) => ….',
          put(fn, `(_, ${s.nameOf(fn.params[0])}) => ${s.text(fn.body)}`),
        );
    for (const call of s.calls('splice'))
      if (call.arguments.length === 1)
        yield guess(
          call,
          'With one argument, splice removes everything from there on. For one item, write splice(index, 1).',
          after(call.arguments[0]!, ', 1'),
        );
  },
  function* wrongOrder(s) {
    for (const { expressions } of s.all('TemplateLiteral'))
      for (const [index, one] of expressions.slice(0, 3).entries())
        for (const other of expressions.slice(index + 1, 3))
          yield guess(
            one,
            `${s.quote(one)} and ${s.quote(other)} are in each other's places.`,
            put(one, s.text(other)),
            put(other, s.text(one)),
          );
  },
  function* fixedNumber(s) {
    for (const { call, given } of s.sets())
      for (const { right, operator } of given ? s.all('BinaryExpression', given) : [])
        if (right.type === 'NumericLiteral' && /^[-+]$/.test(operator))
          for (const { value, setter, start } of s.states)
            if (start?.type === 'NumericLiteral' && setter !== s.nameOf(call))
              yield {
                ...guess(
                  right,
                  `This always moves by ${right.value}, whatever ${value} is.`,
                  put(right, value),
                ),
                kind: 'gap',
              };
  },
  function* wrongWayRound(s) {
    for (const node of s.nodes) {
      if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
        const gapText = s.scriptOf(node).text.slice(node.left.end!, node.right.start!);
        // Elsewhere, another sum may only keep a wrong condition from ever holding.
        const isSum = /^[-+*]$/.test(node.operator);
        if (isSum && !s.sets().some(({ given }) => given === node || (isFn(given) && given.body === node)))
          continue;
        if (node.operator === '-')
          yield guess(
            node,
            `The two sides of ${s.quote(node)} are the wrong way round.`,
            put(node, `${s.text(node.right)} - ${s.text(node.left)}`),
          );
        for (const other of OTHER_WAY[node.operator] ?? [])
          yield guess(
            node,
            `Look at the ${node.operator} in ${s.quote(node)}: the checks pass with ${other} in its place.${s.around(node).some((one) => s.nameOf(one) === 'filter') ? ' filter keeps the items for which the test is true.' : ''}`,
            between(node.left, node.right, gapText.replace(node.operator, other)),
          );
      }
      const isFilter = isFn(node) && s.nameOf(s.parent(node)) === 'filter';
      const test =
        node.type === 'IfStatement' || node.type === 'ConditionalExpression'
          ? node.test
          : node.type === 'LogicalExpression' && node.operator === '&&'
            ? node.left
            : isFilter
              ? node.body
              : node.type === 'JSXAttribute' && s.nameOf(node) === 'disabled'
                ? s.valueOf(node)
                : undefined;
      const cause = `This test is the wrong way round.${isFilter ? ' filter keeps the items for which it is true.' : ''}`;
      if (test?.type === 'UnaryExpression') yield guess(test, cause, put(test, s.text(test.argument)));
      else if (test?.type === 'Identifier' || isMember(test) || isCall(test))
        yield guess(test, cause, before(test, '!'));
      if (
        node.type === 'ObjectProperty' &&
        s.text(s.parent(node)).includes('...') &&
        (node.value.type === 'BooleanLiteral' || s.nameOf(node.value) === s.nameOf(node))
      ) {
        const [spread] = s.all('SpreadElement', s.parent(node));
        const right = `!${s.text(spread?.argument)}.${s.nameOf(node)}`;
        yield guess(
          node,
          `${s.quote(node)} never flips the value. Set it to the opposite of what it was: ${right}.`,
          put(node, `${s.nameOf(node)}: ${right}`),
        );
      }
    }
  },
  function* wrongValue(s) {
    const numbers = [...new Set(s.brief.match(/(?<![\w.])\d+(?!\w|\.\s)/g))];
    for (const node of [
      ...s.all('NumericLiteral'),
      ...s.all('StringLiteral').filter(({ value }) => /^\d+$/.test(value)),
    ]) {
      const user = s.nameOf(s.parent(node)) || s.nameOf(s.parent(s.parent(node)));
      const was = Number(node.value);
      if (isStyle(s, node) || !/^(useState|min|max|step|slice)$/.test(user)) continue;
      const near = numbers
        .map(Number)
        .filter((one) => one !== was)
        .sort((a, b) => Math.abs(a - was) - Math.abs(b - was));
      const twins =
        user === 'useState'
          ? [node]
          : s.all(node.type).filter((one) => s.text(s.parent(one)) === s.text(s.parent(node)));
      for (const right of twins[0] === node
        ? [...(user === 'slice' && was !== 0 ? [0] : []), ...near.slice(0, 2)]
        : [])
        yield guess(
          node,
          `This is ${was}, where the brief needs ${right}.`,
          twins.map((one) => put(one, s.text(one).replace(/\d+/, String(right)))),
        );
    }
    for (const node of s.all('BooleanLiteral'))
      if (isCall(s.parent(node)))
        yield guess(
          node,
          `This is ${node.value}, where it must be ${!node.value}.`,
          put(node, String(!node.value)),
        );
  },
  function* wrongItem(s) {
    for (const call of s.calls(/./)) {
      const [given] = call.arguments;
      const row = s
        .around(call)
        .filter(isFn)
        .find((one) => s.nameOf(s.parent(one)) === 'map');
      const [item, index] = (row?.params ?? []).map((one) => s.nameOf(one));
      const wanted = s.fnOf(call.callee)?.params[0];
      if (!item || !wanted) continue;
      for (const right of [`${item}.id`, item, ...(index ? [index] : [])].filter(
        (one) => one !== s.text(given),
      ))
        yield guess(
          call,
          `${s.nameOf(call)} expects ${s.nameOf(wanted)}, and is given ${s.text(given) || 'nothing'}. Pass it ${right}.`,
          put(call, `${s.text(call.callee)}(${right})`),
        );
    }
  },
  function* countsAll(s) {
    const flags = s
      .all('ObjectProperty')
      .filter(({ value }) => s.text(value) === 'false')
      .map((one) => s.nameOf(one));
    for (const { object } of s.members('length'))
      for (const flag of s.stateNamed(object) ? flags : [])
        yield guess(
          object,
          `This counts every item, whether ${flag} or not. Filter them first.`,
          after(object, `.filter((one) => !one.${flag})`),
        );
  },
  function* lineTooMany(s) {
    for (const { call, state } of s.sets()) {
      const handler = s.fnAround(call);
      if (
        s.isStatement(call) &&
        handler &&
        (s.sets(handler).length > 1 || s.nameOf(s.parent(handler)) === 'useEffect')
      )
        yield guess(
          call,
          `This changes ${state.value} when it should stay as it is: the checks pass without this line.`,
          put(call, '0'),
        );
    }
  },
];
