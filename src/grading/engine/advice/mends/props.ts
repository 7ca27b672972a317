import { addAttribute, type Diagnosis, gap, put, slip, wrap } from './mend.ts';

export const PROPS: Diagnosis[] = [
  function* propsNotDestructured(s) {
    for (const fn of s.components) {
      const [first, last] = [fn.params[0], fn.params.at(-1)];
      if (first?.type !== 'Identifier' || !last || /^_?props$/i.test(first.name)) continue;
      const names = fn.params.map((one) => s.nameOf(one)).join(', ');
      yield slip(
        first,
        `A component gets one object that holds all its props, so ${first.name} is that whole object here. Add braces: ${s.nameOf(fn) || 'App'}({ ${names} }).`,
        { ...put(first, /^[\w$]+\s*=>/.test(s.text(fn)) ? `({ ${names} })` : `{ ${names} }`), to: last.end! },
      );
    }
    for (const fn of s.components)
      for (const one of fn.params[0] ? s.properties('props', fn.params[0]) : [])
        yield slip(
          one,
          'With braces, this looks for a prop that is named props. Leave the braces out, or name the props that you want.',
          put(one, '...props'),
        );
  },
  function* propNotPassed(s) {
    for (const element of s.elements(/^[A-Z]/)) {
      const tag = s.nameOf(element);
      const fn = s.components.find((one) => s.nameOf(one) === tag);
      const props = fn?.params[0];
      if (!fn || !props) continue;
      const taken =
        props.type === 'ObjectPattern'
          ? props.properties.map((one) => s.nameOf(one))
          : s
              .members(/./, fn)
              .flatMap((one) => (s.text(one.object) === s.nameOf(props) ? s.nameOf(one) : []));
      const { attributes } = element.openingElement;
      const spare = s
        .attributes(/./)
        .filter((one) => attributes.includes(one) && ![...taken, 'key'].includes(s.nameOf(one)));
      for (const name of new Set(taken)) {
        if (name === '' || name === 'children' || s.attribute(element, name)) continue;
        for (const other of spare)
          yield gap(
            other,
            `${tag} is given a prop named ${s.nameOf(other)}, but it reads one named ${name}. Use one name in both places.`,
            put(other.name, name),
          );
        if (spare.length === 0 && s.uses(name, s.fnAround(element)).length > 0)
          yield gap(
            element,
            `${tag} reads a prop named ${name}, which it is not given here. Pass it: ${name}={${name}}.`,
            addAttribute(element, `${name}={${name}}`),
          );
      }
    }
  },
  function* childrenNotShown(s) {
    for (const element of s.elements(/\.Provider$|Context$/))
      if (!element.closingElement || element.children.every((one) => s.text(one).trim() === '')) {
        const { openingElement: tag } = element;
        yield gap(
          element,
          'This provider has nothing inside it, so what you wrap in it is never shown. Render {children} in it.',
          put(element, `${s.text(tag).replace(/\/>$/, '>')}{children}</${s.nameOf(element)}>`),
        );
      }
  },
  function* commaInBraces(s) {
    for (const node of s.all('SequenceExpression'))
      if (s.parent(node).type === 'JSXExpressionContainer' || s.parent(node).type === 'ReturnStatement')
        yield gap(
          node,
          `${s.quote(node)} gives only the last of these values. For an object of them all, add a pair of braces.`,
          wrap(node, '{', '}'),
        );
  },
];
