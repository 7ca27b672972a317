import { addAttribute, after, before, type Diagnosis, gap, put, retag, slip, wrap } from './mend.ts';
import { isCall, isFn, isMember } from './source.ts';

const HANDLER = /^on[A-Z]/;
const FIELD = /^(input|select|textarea)$/;
const INPUT_TYPES: Record<string, string> = {
  slider: 'range',
  number: 'range',
  check: 'checkbox',
  radio: 'checkbox',
};

export const EVENTS: Diagnosis[] = [
  function* handlerCalled(s) {
    for (const attribute of s.attributes(HANDLER)) {
      const value = s.valueOf(attribute);
      const name = s.nameOf(attribute);
      if (!value || (!isCall(value) && !/^(Assignment|Update)Expression$/.test(value.type))) continue;
      if (/^(bind|debounce|useCallback)$/.test(s.nameOf(value))) continue;
      const isBare = isCall(value) && value.arguments.length === 0;
      if (s.nameOf(value) === 'handleSubmit' && !isBare && s.calls('useForm').length > 0) continue;
      const right = isBare
        ? s.quote(value.callee)
        : `${/\be(vent)?\./.exec(s.text(value))?.[0].slice(0, -1) ?? '()'} => ${s.quote(value)}`;
      yield gap(
        value,
        `${s.quote(value)} is called while rendering, not when the event happens. Pass a function: ${name}={${right}}.`,
        isBare ? put(value, s.text(value.callee)) : before(value, '(e, event = e) => '),
      );
    }
  },
  function* handlerAsString(s) {
    for (const attribute of s.attributes(/^on[a-z]/i)) {
      const { value } = attribute;
      const [, name] = (value?.type === 'StringLiteral' && /^\{?(\w+)/.exec(value.value)) || [];
      const prop = s.nameOf(attribute).replace(/^on./, (start) => `on${start[2]!.toUpperCase()}`);
      if (!name || value?.type !== 'StringLiteral') continue;
      const code = /\(.+\)/.test(value.value) ? `() => ${value.value}` : name;
      yield slip(
        attribute,
        `In JSX a handler is a function between braces, not a string: ${prop}={${code}}.`,
        put(attribute, `${prop}={${code}}`),
      );
    }
  },
  function* handlerNotCalled(s) {
    for (const fn of s.attributes(HANDLER).map((one) => s.valueOf(one))) {
      const body = isFn(fn) ? fn.body : undefined;
      if (isFn(fn) && (body?.type === 'Identifier' || isMember(body)))
        yield slip(
          body,
          `This handler only names ${s.quote(body)}, and never calls it. Add the brackets: ${s.quote(body)}().`,
          after(body, `(${s.nameOf(fn.params[0])})`),
        );
    }
  },
  function* handlerGetsEvent(s) {
    for (const attribute of s.attributes(HANDLER)) {
      const value = s.valueOf(attribute);
      if (!value || !/^[a-z]/.test(s.nameOf(s.ownerOf(attribute))) || value.type !== 'Identifier') continue;
      const cause = `${value.name} is given the event here, not the value that it expects. Call it from an arrow function`;
      const fn = s.fnOf(value);
      const row = s
        .around(attribute)
        .filter(isFn)
        .find((one) => s.nameOf(s.parent(one)) === 'map');
      if (fn?.params.length === 0 || /^(e|ev|evt|event)$/.test(s.nameOf(fn?.params[0]))) continue;
      const [item, index] = (row?.params ?? []).map((one) => s.nameOf(one));
      const state = s.states.find(({ setter }) => setter === value.name);
      const options = item
        ? [`${item}.id`, item, index ?? item]
        : s.nameOf(attribute) === 'onChange'
          ? ['e.target.value', 'Number(e.target.value)']
          : state
            ? [`!${state.value}`]
            : [];
      for (const given of new Set(options)) {
        const right = `(${given.includes('e.target') ? 'e' : ''}) => ${value.name}(${given})`;
        yield gap(value, `${cause}: ${right}.`, put(value, right));
      }
    }
  },
  function* wrongPartOfEvent(s) {
    for (const attribute of s.attributes(/^on(Change|Input)$/)) {
      const fn = s.fnOf(s.valueOf(attribute));
      const event = s.nameOf(fn?.params[0]);
      if (!fn || !event || !FIELD.test(s.nameOf(s.ownerOf(attribute)))) continue;
      const right = `${event}.target.${s.word(s.ownerOf(attribute), 'type') === 'checkbox' ? 'checked' : 'value'}`;
      for (const use of s.uses(event, fn.body)) {
        const read = s.around(use).findLast((one) => isMember(one) && one.start === use.start) ?? use;
        if (s.text(read) === right || s.isCalled(read) || /\.(name|id)$/.test(s.text(read))) continue;
        if (s.parent(read).type === 'VariableDeclarator' && s.text(s.parent(read)).startsWith('{')) continue;
        for (const text of [right, `Number(${right})`])
          yield gap(
            read,
            `${s.quote(read)} is not what the control holds. That is ${right}.`,
            put(read, text),
          );
      }
    }
  },
  function* stringAsNumber(s) {
    const cause = (what: string): string =>
      `${what} is a string, even when it looks like a number, and + joins strings: 0 + "5" is "05". Turn it into a number with Number(…).`;
    for (const read of s.members('value'))
      if (/[tT]arget$/.test(s.text(read.object)) && !/^(Number|parse\w+)$/.test(s.nameOf(s.parent(read))))
        yield gap(read, cause(s.quote(read)), wrap(read, 'Number(', ')'));
  },
  function* quotedNumberOrBoolean(s) {
    for (const node of s.all('StringLiteral')) {
      const above = s.parent(node);
      const isProp = above.type === 'JSXAttribute';
      if (
        isProp &&
        /^[a-z]/.test(s.nameOf(s.ownerOf(above))) &&
        !/^(hidden|disabled|checked)$/.test(s.nameOf(above))
      )
        continue;
      const right = isProp ? `{${node.value}}` : node.value;
      if (/^-?\d+$/.test(node.value))
        yield gap(
          node,
          `${s.text(node)} in quotes is a string, not a number, and + joins strings: "0" + 1 is "01". Write ${right}.`,
          put(node, right),
        );
      if (/^(true|false)$/.test(node.value))
        yield gap(
          node,
          `${s.text(node)} in quotes is a string, and even "false" counts as true. Write ${right}.`,
          put(node, right),
        );
    }
  },
  function* storageHoldsStrings(s) {
    for (const call of s.calls('getItem'))
      if (s.parent(call).type !== 'BinaryExpression' && s.nameOf(s.parent(call)) !== 'parse')
        yield gap(
          call,
          'Storage holds only strings, and the string "false" counts as true. Compare it with "true", or read it with JSON.parse.',
          wrap(call, 'JSON.parse(', ')'),
        );
  },
  function* pageReloads(s) {
    for (const form of s.elements('form')) {
      const handler = s.valueOf(s.attribute(form, 'onSubmit'));
      const cause = 'Submitting a form loads the page afresh, which loses all state.';
      if (!handler && !s.attribute(form, 'action'))
        yield gap(
          form,
          `${cause} Handle that in the <form>'s onSubmit, and call event.preventDefault() there.`,
          addAttribute(form, 'onSubmit={(e) => e.preventDefault()}'),
        );
      else if (handler && !isCall(handler) && !s.text(s.fnOf(handler)).includes('preventDefault'))
        yield gap(
          s.fnOf(handler) ?? handler,
          `${cause} Call event.preventDefault() first in this submit handler.`,
          wrap(handler, '(e) => { e.preventDefault(); (', ')(e); }'),
        );
    }
  },
  function* eventNotPassed(s) {
    for (const fn of s.attributes(HANDLER).map((one) => s.valueOf(one))) {
      const call = isFn(fn) && fn.params.length === 0 ? fn.body : undefined;
      if (fn && isCall(call) && call.arguments.length === 0 && s.fnOf(call.callee)?.params.length)
        yield slip(
          call,
          `${s.nameOf(call)} expects an argument, and is called with none here. To give it the event, pass ${s.nameOf(call)} itself.`,
          put(fn, s.nameOf(call)),
        );
    }
  },
  function* wrongEvent(s) {
    for (const attribute of s.attributes(HANDLER)) {
      const [name, element] = [s.nameOf(attribute), s.ownerOf(attribute)];
      const tag = s.nameOf(element);
      const right = FIELD.test(tag)
        ? 'onChange'
        : tag === 'button'
          ? 'onClick'
          : tag === 'form'
            ? 'onSubmit'
            : name;
      const holder = s
        .around(element)
        .find((one) => one.type === 'JSXElement' && /^(form|select)$/.test(s.nameOf(one)));
      if (holder?.type === 'JSXElement' && (tag === 'option' || name === 'onSubmit')) {
        const moved = `${tag === 'option' ? 'onChange' : name}=${s.text(attribute.value)}`;
        const cause = `${name} never fires on ${tag === 'option' ? 'an <option>. Give the <select> an onChange' : `a <${tag}>. Put it on the <form>`}.`;
        yield slip(
          attribute,
          cause,
          put(attribute, ''),
          addAttribute(holder, tag === 'option' ? 'onChange={(e) => {}}' : moved),
        );
        if (tag === 'option')
          for (const { state } of s.sets(attribute))
            yield gap(
              attribute,
              cause,
              addAttribute(holder, `onChange={(e) => ${state.setter}(Number(e.target.value))}`),
            );
      } else if (right !== name && !s.attribute(element, right))
        yield gap(
          attribute,
          `${name} is not the event that this <${tag}> needs. Use ${right}.`,
          put(attribute.name, right),
        );
    }
  },
  function* enterNeedsForm(s) {
    for (const button of s.elements('button')) {
      const form = s.around(button).find((one) => one.type === 'JSXElement' && s.nameOf(one) === 'form');
      const [type, click] = [s.attribute(button, 'type'), s.valueOf(s.attribute(button, 'onClick'))];
      if (form && type && s.word(button, 'type') !== 'submit' && !click)
        yield gap(
          type,
          `A button with ${s.text(type)} does not submit its form. Give it type="submit".`,
          put(type, ''),
        );
      if (form && !type && click)
        yield gap(
          button,
          'Inside a <form>, a button submits it unless it has type="button", so this press does two things.',
          addAttribute(button, 'type="button"'),
        );
      if (form) continue;
      const [box] = s.elements('input').filter((one) => (s.word(one, 'type') ?? 'text') === 'text');
      if (click && box && s.elements('form').length === 0 && s.fnAround(box) === s.fnAround(button))
        yield gap(
          button,
          'Only a click on this button runs the handler. For Enter to work too, put the box and the button in a <form>, and use its onSubmit.',
          addAttribute(box, `onKeyDown={(e) => { if (e.key === 'Enter') (${s.text(click)})(e); }}`),
        );
      for (const other of click ? [] : s.elements('form').slice(0, 1))
        yield gap(
          button,
          'This button is outside the <form>, so it does not submit it. Move it inside.',
          addAttribute(other, 'id="mend"'),
          addAttribute(button, 'form="mend"'),
        );
    }
    for (const attribute of s.attributes('onSubmit'))
      if (s.nameOf(s.ownerOf(attribute)) === 'div')
        yield gap(
          attribute,
          'Only a <form> is ever submitted, and this is a <div>.',
          retag(s.ownerOf(attribute), 'form'),
        );
  },
  function* notControlled(s) {
    for (const field of s.elements(FIELD)) {
      const isTick = s.word(field, 'type') === 'checkbox';
      const right = isTick ? 'checked' : 'value';
      const other = s.attribute(field, isTick ? /^(value|defaultChecked|selected)$/ : 'defaultValue');
      if (s.attribute(field, right)) continue;
      if (other)
        yield gap(
          other,
          s.nameOf(other).startsWith('default')
            ? `${s.nameOf(other)} sets only how the control starts. For it to follow your state, use ${right}.`
            : `A checkbox is ticked by checked, not by ${s.nameOf(other)}.`,
          put(other.name, right),
        );
      const handler = s.fnOf(s.valueOf(s.attribute(field, 'onChange')));
      if (!handler || isTick || other) continue;
      const read = s.all('VariableDeclarator').filter(({ init }) => init && s.calls('get', init).length > 0);
      for (const name of new Set([
        ...s.sets(handler).map(({ state }) => state.value),
        ...read.map(({ id }) => s.text(id)),
      ]))
        yield gap(
          field,
          `This control has no value prop, so it does not follow ${name}. Add value={${name}}.`,
          addAttribute(field, `value={${name}}`),
        );
    }
  },
  function* controlWithoutHandler(s) {
    for (const field of s.elements(FIELD)) {
      const shown = s.valueOf(s.attribute(field, /^(value|checked)$/));
      if (
        s.attribute(field, /^on(Change|Input)$/i) ||
        field.openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute')
      )
        continue;
      const unused = s.states.filter(({ setter }) => s.uses(setter).length === 1).map(({ setter }) => setter);
      const props = s
        .all('ObjectPattern', s.componentAround(field)?.params[0] ?? field)
        .flatMap(({ properties }) => properties.map((one) => s.nameOf(one)));
      const setters = [
        s.stateNamed(shown)?.setter ?? [],
        unused,
        props.filter((name) => /^(on|set)[A-Z]/.test(name)),
      ].flat();
      for (const setter of new Set(setters))
        for (const value of ['e.target.value', 'Number(e.target.value)'])
          yield gap(
            field,
            `This <${s.nameOf(field)}> has no onChange, so what the user does never reaches your state. Add onChange={(e) => ${setter}(${value})}.`,
            addAttribute(field, `onChange={(e) => ${setter}(${value})}`),
          );
    }
  },
  function* inputAttributes(s) {
    for (const input of s.elements('input')) {
      const type = s.word(input, 'type') ?? '';
      if (type === 'range' && !s.attribute(input, 'max') && s.brief.includes('255'))
        yield gap(
          input,
          'A slider with no max stops at 100. Give it max={255}.',
          addAttribute(input, 'max={255}'),
        );
      if (Object.hasOwn(INPUT_TYPES, type))
        yield gap(
          s.attribute(input, 'type')!,
          `type="${type}" does not make the control that the brief asks for. Use type="${INPUT_TYPES[type]}".`,
          put(s.attribute(input, 'type')!, `type="${INPUT_TYPES[type]}"`),
        );
    }
  },
  function* inputWithoutName(s) {
    if (
      !/[tT]arget\.name|\bname\b.*= *\w+\.target/.test(
        s.nodes
          .filter((one) => one.type === 'Program')
          .map((one) => s.text(one))
          .join(),
      )
    )
      return;
    for (const input of s.elements(FIELD)) {
      const name = s.nameOf(s.valueOf(s.attribute(input, 'value')));
      const written = s.attribute(input, 'name');
      if (name && s.word(input, 'name') !== name)
        yield gap(
          written ?? input,
          `The handler goes by the input's name, which must be that of its field in state: name="${name}".`,
          written ? put(written, `name="${name}"`) : addAttribute(input, `name="${name}"`),
        );
    }
  },
];
