import { after, type Diagnosis, gap, put, slip, wrap } from './mend.ts';
import { isMember } from './source.ts';

export const STYLES: Diagnosis[] = [
  function* unfilledTemplate(s) {
    for (const node of [...s.all('TemplateLiteral'), ...s.all('StringLiteral')]) {
      const text = s.text(node).slice(1, -1);
      const filled = text.includes('${')
        ? text.replace(/(?<!\$)\{([\w.]+)\}|\$([a-z][\w.]*)/gi, (_, a = '', b = '') => `\${${a}${b}}`)
        : text.replace(/\$?\{?\b([a-z]\w*)((?:\.\w+)*)\}?(?![(\w])/gi, (all, name: string, rest: string) =>
            s.uses(name).length > 0 && /[({]/.test(text) ? `\${${name}${rest}}` : all,
          );
      if (filled === text) continue;
      yield gap(
        node,
        'The names inside this string are plain text. To put their values in, use backticks and write each as ${name}.',
        put(node, s.parent(node).type === 'JSXAttribute' ? `{\`${filled}\`}` : `\`${filled}\``),
      );
    }
  },
  function* brokenColour(s) {
    for (const node of s.all('TemplateLiteral')) {
      const text = s.text(node);
      const values = node.expressions.map((one) => `\${${s.text(one)}}`);
      if (values.length !== 3) continue;
      const right = `\`rgb(${values.join(', ')})\``;
      if (text.includes('toString(16)') && !text.includes('padStart'))
        yield gap(
          node,
          "Below 16, toString(16) gives one digit, and a hex colour needs two for each part. Add .padStart(2, '0').",
          put(node, text.replaceAll('toString(16)', "toString(16).padStart(2, '0')")),
        );
      else if (text.replace(/\s/g, '') !== right.replace(/\s/g, ''))
        yield gap(
          node,
          'This string is not a colour that CSS knows, so the browser ignores it. It must come out like rgb(70, 130, 180).',
          put(node, right),
        );
    }
    const parts = s.states
      .filter(({ start }) => start?.type === 'NumericLiteral')
      .map(({ value }) => `\${${value}}`);
    for (const { value } of parts.length === 3 ? s.properties(/^background(Color)?$/) : [])
      if (value.type !== 'Identifier' && value.type !== 'TemplateLiteral')
        yield gap(
          value,
          'This does not make a colour that CSS knows, so the browser ignores it. It must be a string like "rgb(70, 130, 180)".',
          put(value, `\`rgb(${parts.join(', ')})\``),
        );
    for (const call of s.calls('toString'))
      if (s.text(call.arguments[0]) === '16' && !isMember(s.parent(call)))
        yield gap(
          call,
          "Below 16, toString(16) gives one digit, and a hex colour needs two for each part. Add .padStart(2, '0').",
          after(call, ".padStart(2, '0')"),
        );
  },
  function* styleProp(s) {
    for (const style of s.attributes('style')) {
      const value = s.valueOf(style);
      for (const { key } of value ? s.properties('color', value) : [])
        yield gap(
          key,
          "color is the colour of an element's text. Its background is backgroundColor.",
          put(key, s.text(s.parent(key)) === 'color' ? 'backgroundColor: color' : 'backgroundColor'),
        );
      if (value?.type === 'Identifier')
        yield gap(
          value,
          `style takes an object of CSS properties, such as {{ backgroundColor: ${value.name} }}.`,
          wrap(value, '{ backgroundColor: ', ' }'),
        );
      if (value?.type === 'ObjectExpression')
        for (const { value: inner } of s.all('ObjectProperty', value))
          if (inner.type === 'ObjectExpression' && inner.properties.length === 1)
            yield slip(
              inner,
              'These braces make an object. Inside style={{ … }} you are in JavaScript already, so leave them out.',
              put(inner, s.text(inner).slice(1, -1)),
            );
    }
  },
  function* hidingStyle(s) {
    for (const [name, right] of [
      ['display', 'none'],
      ['visibility', 'hidden'],
    ] as const)
      for (const word of s.properties(name).flatMap(({ value }) => s.all('StringLiteral', value)))
        if (/^(hid|invis|none|false)/.test(word.value) && word.value !== right)
          yield gap(
            word,
            `CSS has no ${name}: ${word.value}, so the browser ignores it. To hide something, it is '${right}'.`,
            put(word, `'${right}'`),
          );
  },
];
