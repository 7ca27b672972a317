import { addAttribute, after, before, between, type Diagnosis, gap, put, retag, slip } from './mend.ts';
import { isCall, isFn, isMember } from './source.ts';

/** HTML tags that are often a variable's name too. */
const OWN_NAMES =
  /^(button|input|label|form|select|option|nav|main|header|footer|p|a|li|ul|div|span|section|article|table|time|menu|title)$/;

export const JSX: Diagnosis[] = [
  function* lowerCaseComponent(s) {
    for (const element of s.elements(/^[a-z]\w*$/)) {
      const name = s.nameOf(element);
      const proper = name[0]!.toUpperCase() + name.slice(1);
      const isOwn = s.nodes.some((node) => isFn(node) && s.nameOf(node) === name);
      const cause = `<${name}> starts with a small letter, so React takes it for an HTML tag. A component's name starts with a capital: ${proper}.`;
      const kind = OWN_NAMES.test(name) ? gap : slip;
      const holder = `\nvar Mend = { get ${name}() { return ${name}; } };`;
      if (isOwn)
        yield kind(
          element,
          cause,
          retag(element, `Mend.${name}`),
          after(s.scriptOf(element).program, holder),
        );
      else if (s.uses(proper).length > 0) yield kind(element, cause, retag(element, proper));
    }
  },
  function* componentNotRendered(s) {
    for (const { expression } of s.all('JSXExpressionContainer')) {
      const shown = expression.type === 'LogicalExpression' ? expression.right : expression;
      if (shown.type !== 'Identifier' || !s.fnOf(shown)) continue;
      if (s.parent(s.parent(expression)).type === 'JSXAttribute') continue;
      const right = /^[A-Z]/.test(shown.name) ? `<${shown.name} />` : `${shown.name}()`;
      yield slip(
        shown,
        `${shown.name} is a function, which React cannot show. Write ${right}.`,
        put(shown, right),
      );
    }
  },
  function* nameAsText(s) {
    for (const node of s.all('JSXText'))
      for (const { 0: word, 1: name, index } of s.text(node).matchAll(/\b([a-z]\w*)(?:\.\w+)*/g)) {
        // A word inside a sentence is meant as one.
        const isInSentence = /[a-z] $/i.test(s.text(node).slice(0, index));
        if (isInSentence || s.uses(name!, s.componentAround(node)).length === 0) continue;
        const from = node.start! + index;
        yield gap(
          node,
          `JSX shows "${word}" as plain text. To show its value, put it in braces: {${word}}.`,
          { node, from, to: from + word.length, text: `{${word}}` },
        );
      }
  },
  function* codeAsText(s) {
    for (const node of s.all('JSXText')) {
      const above = s.parent(node);
      if (!/\w\s*(&&|\?)[\s(]*$|\w \? ['"]|\.length\b/.test(node.value) || !('children' in above)) continue;
      for (const last of above.children.filter(({ start }) => start! >= node.start!).slice(0, 5))
        yield gap(
          node,
          'Inside a tag this is only text, and is shown as it stands. JavaScript in JSX goes between braces: {…}.',
          before(node, '{'),
          after(last, '}'),
        );
    }
  },
  function* dollarInJsx(s) {
    for (const node of s.all('JSXText'))
      if (s.text(node).endsWith('$'))
        yield gap(
          node,
          'In JSX a value goes between plain braces. The $ belongs to template strings, and here it is shown.',
          put(node, s.text(node).slice(0, -1)),
        );
  },
  function* codeInQuotes(s) {
    for (const node of s.all('StringLiteral')) {
      const isAttribute = s.parent(node).type === 'JSXAttribute';
      const { value } = node;
      const as = (code: string) => put(node, isAttribute ? `{${code}}` : code);
      const [, braced] = /^\{(.+)\}$/.exec(value) ?? [];
      if (value.includes('${'))
        yield slip(
          node,
          '${…} is filled in only between backticks (`). Between quotes it stays plain text.',
          as(`\`${value}\``),
        );
      else if (braced && isAttribute)
        yield slip(
          node,
          `The quotes make ${s.quote(node)} plain text. Leave them out, and keep the braces.`,
          as(braced),
        );
      else if (/^[\w.]+$/.test(value) && s.uses(value.split('.')[0]!).length > 0) {
        const above = s.parent(node);
        if (/^(name|id|htmlFor|type|className|role|register|get|set|to|path)$/.test(s.nameOf(above)))
          continue;
        if (!isAttribute && !isCall(above) && !/ObjectProperty|JSXExpr|Conditional|Logical/.test(above.type))
          continue;
        const right = isAttribute ? `{${value}}` : value;
        yield gap(
          node,
          `${s.quote(node)} in quotes is just that text. For its value, leave the quotes out: ${right}.`,
          as(value),
        );
      }
    }
  },
  function* objectAsChild(s) {
    for (const container of s.all('JSXExpressionContainer')) {
      if (s.parent(container).type === 'JSXAttribute') continue;
      const { expression } = container;
      const shown = expression.type === 'LogicalExpression' ? expression.right : expression;
      if (shown.type !== 'Identifier' && !isMember(shown)) continue;
      const text = s.text(shown);
      const isError = /^(\w*[eE]rr(or)?|.*errors\??\.\w+)$/.test(text);
      const fields = s.all('ObjectProperty').map((one) => s.nameOf(one));
      const isItem = s.fnAround(shown)?.params.some((one) => s.nameOf(one) === text);
      const field = isError
        ? 'message'
        : isItem &&
          ['text', 'name', 'title', 'label'].find(
            (one) => fields.includes(one) || s.brief.includes(`"${one}"`),
          );
      if (field)
        yield gap(
          shown,
          `${text} is a whole object, which React cannot show. Show one of its fields: {${text}${isError ? '?' : ''}.${field}}.`,
          after(shown, `?.${field}`),
        );
    }
  },
  function* objectAsText(s) {
    for (const call of s.calls(/^(toLowerCase|includes|trim)$/)) {
      const item = isMember(call.callee) ? call.callee.object : undefined;
      if (
        item &&
        s.fnAround(call)?.params.some((one) => s.text(one) === s.text(item)) &&
        s.brief.includes('"title"')
      )
        yield gap(
          item,
          `${s.text(item)} is a whole object, not a string. Use one of its fields: ${s.text(item)}.title.`,
          after(item, '.title'),
        );
    }
  },
  function* earlyReturnHides(s) {
    for (const fn of s.components) {
      const exits = s.returns(fn);
      const [box] = exits.length > 1 ? s.elements('input', exits.at(-1)) : [];
      for (const { argument } of box ? exits.slice(0, -1) : [])
        if (argument && s.elements('input', argument).length === 0) {
          const [root] = s.all('JSXElement', exits.at(-1));
          const test = s.around(argument).find((one) => one.type === 'IfStatement');
          if (root?.closingElement && test?.type === 'IfStatement' && s.text(test.test).includes('length'))
            yield gap(
              test,
              'This return takes the place of the whole page, and so of the box too. Show the message inside the page, beside the box.',
              put(test, ''),
              before(root.closingElement, `{(${s.text(test.test)}) && (${s.text(argument)})}`),
            );
        }
    }
  },
  function* roleMissing(s) {
    const [, role] = /role="(\w+)"/.exec(s.expected) ?? [];
    for (const element of role ? s.elements(/^(div|p|span|ul|section)$/) : []) {
      const showsData = />\s*\{[\w.?]+\}/.test(s.text(element));
      const isBars =
        s.all('JSXText', element).every(({ value }) => value.trim() === '') &&
        element.closingElement &&
        !showsData;
      const isAbout =
        role === 'status'
          ? isBars || /skeleton|spinner|load/i.test(s.text(element.openingElement))
          : /err/i.test(s.text(element)) && s.all('JSXElement', element).length === 1;
      const old = s.attribute(element, 'role');
      if (isAbout)
        yield gap(
          element,
          `Nothing tells a screen reader, or the checks, what this element is for. Give it role="${role}".`,
          old ? put(old, `role="${role}"`) : addAttribute(element, `role="${role}"`),
        );
    }
  },
  function* bitwiseAnd(s) {
    for (const node of s.all('BinaryExpression'))
      if (node.operator === '&' || node.operator === '|')
        yield gap(
          node,
          `A single ${node.operator} works on the bits of numbers. For a condition, write ${node.operator.repeat(2)}.`,
          put(node, `(${s.text(node.left)}) ${node.operator.repeat(2)} (${s.text(node.right)})`),
        );
  },
  function* zeroIsShown(s) {
    for (const { left, operator } of s.all('LogicalExpression'))
      if (operator === '&&' && s.nameOf(left) === 'length')
        yield gap(
          left,
          `When ${s.quote(left)} is 0, && gives that 0, and React shows it. Compare it: ${s.quote(left)} > 0.`,
          after(left, ' > 0'),
        );
  },
  function* componentInComponent(s) {
    for (const fn of s.components) {
      if (!s.fnAround(fn) || s.calls(/^use[A-Z]/, fn).length > 0) continue;
      const name = s.nameOf(fn);
      yield gap(
        fn,
        `${name} is defined inside another component, so each render makes it anew, and its inputs lose their focus and state. Move it out, and pass it props.`,
        s
          .elements(name)
          .flatMap((element) => [...retag(element, 'Mend_Call'), addAttribute(element, `mend={${name}}`)]),
        after(s.scriptOf(fn).program, '\nfunction Mend_Call({ mend, ...props }) { return mend(props); }'),
      );
    }
  },
  function* keys(s) {
    for (const call of s.calls('map')) {
      const [fn] = call.arguments;
      const [row] = isFn(fn) ? s.all('JSXElement', fn) : [];
      if (!isFn(fn) || !row || fn.params[0]?.type !== 'Identifier') continue;
      const key = s.attribute(row, 'key');
      const [item, was] = [fn.params[0].name, s.text(s.valueOf(key))];
      if (was === `${item}.id`) continue;
      const right = `key={${item}.id ?? ${item}.text ?? ${item}.name ?? ${item}}`;
      const fault = !key
        ? 'These rows have no key, so React goes by their position'
        : was === s.text(fn.params[1])
          ? "The key is the row's position"
          : `The key, ${s.quote(s.valueOf(key))}, is not one that stays with a single item`;
      yield gap(
        key ?? row,
        `${fault}, and rows get each other's state or lose their own. Use an id that stays with the item.`,
        key ? put(key, right) : addAttribute(row, right),
      );
    }
  },
  function* wrongTag(s) {
    for (const list of s.calls('map').flatMap((call) => s.all('JSXElement', call).slice(0, 1)))
      if (/^(div|p|span)$/.test(s.nameOf(list)))
        yield gap(
          list,
          `Each row is a <${s.nameOf(list)}>, and the brief asks for list items. Use <li>, inside a <ul>.`,
          retag(list, 'li'),
        );
    for (const box of s.elements(/^(div|ul|header)$/))
      if (
        s.elements('nav').length === 0 &&
        s.elements(/Link$/, box).length > 1 &&
        s.elements('Routes', box).length === 0
      )
        yield gap(
          box,
          `The links are in a <${s.nameOf(box)}>, and the brief asks for a <nav>.`,
          retag(box, 'nav'),
        );
  },
  function* assignedInCondition(s) {
    for (const node of s.all('AssignmentExpression')) {
      const above = s.parent(node);
      const isTest =
        ('test' in above && above.test === node) ||
        above.type === 'LogicalExpression' ||
        (isFn(above) && /^(filter|find\w*|some|every)$/.test(s.nameOf(s.parent(above))));
      const { right } = node;
      const hidesTest =
        right.type === 'ConditionalExpression' ||
        (right.type === 'LogicalExpression' && right.operator === '&&');
      if (node.operator === '=' && (isTest || hidesTest))
        yield (isTest ? slip : gap)(
          node,
          'A single = assigns a value. To compare two values, write ===.',
          between(node.left, right, ' === '),
        );
    }
  },
];
