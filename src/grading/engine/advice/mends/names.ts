import { distance } from 'fastest-levenshtein';
import { after, type Diagnosis, gap, type Mend, put, slip } from './mend.ts';
import { isMember, type Node, type Source } from './source.ts';

const wordsOf = (text: string): string[] => text.split(/\s+/);

/** Props and options that React and the libraries read. A misspelt one is ignored in silence. */
const PROPS =
  wordsOf(`onClick onChange onSubmit onInput onBlur onFocus onKeyDown onKeyUp className htmlFor value
  checked defaultValue defaultChecked disabled hidden type name id min max step placeholder style key ref role
  aria-label aria-labelledby aria-describedby aria-invalid aria-busy aria-current noValidate href children element
  path index to end replace state client router Component`);
const FIELDS = [
  ...wordsOf(`target currentTarget value checked name preventDefault current children ok status json then catch
    finally message pathname search state from get set delete background backgroundColor color width height
    isActive replace queryKey queryFn data error isLoading isPending isError isSuccess isFetching register
    handleSubmit formState errors isValid resolver mode reset defaultValues Provider getItem setItem removeItem
    string object email min max log now random randomUUID parse stringify key id element Component path index`),
  ...[Array, String].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
];
const WORDS = wordsOf('onChange checkbox range submit status alert Enter pending success error');

/** The names that this one may be a slip for, the nearest first. */
function nearTo(name: string, known: Iterable<string>): string[] {
  const bare = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');
  const away = (word: string): number => distance(bare(word), bare(name));
  const most = name.length < 4 ? 0 : name.length < 5 ? 1 : 2;
  const isShuffled = (word: string): boolean =>
    name.length > 3 && away(word) === 2 && word.split('').sort().join() === name.split('').sort().join();
  return [...new Set(known)]
    .filter((word) => word !== name && (away(word) <= most || isShuffled(word)))
    .sort((a, b) => away(a) - away(b))
    .slice(0, 2);
}

function respelled(s: Source, node: Node, right: string, kind = gap): Mend {
  const name = s.text(node).replace(/['"]/g, '');
  const isShorthand =
    s.parent(node).type === 'ObjectProperty' && s.text(s.parent(node)).split(/\s*=/)[0] === name;
  const why = name.toLowerCase() === right.toLowerCase() ? ' Capitals matter.' : '';
  const text = isShorthand ? `${right}: ${name}` : node.type === 'StringLiteral' ? `"${right}"` : right;
  return kind(
    node,
    `${name} is not the name that is looked for here. Did you mean ${right}?${why}`,
    put(node, text),
  );
}

/** The fields that the work's own objects, or the brief's, have. */
function ownFields(s: Source): string[] {
  const made = s
    .all('ObjectExpression')
    .filter((one) => s.nameOf(s.parent(s.parent(one))) !== 'style')
    .flatMap(({ properties }) => properties.map((one) => s.nameOf(one)));
  const told = Array.from(s.brief.matchAll(/"(\w+)":|`(\w+): \w/g), (match) => match[1] ?? match[2]!);
  return [...new Set([...told, ...made])].filter(Boolean);
}

export const NAMES: Diagnosis[] = [
  function* importBraces(s) {
    for (const { specifiers, source } of s.all('ImportDeclaration')) {
      const [only] = specifiers;
      const name = only?.local.name ?? '';
      if (
        only?.type === 'ImportDefaultSpecifier' &&
        /^(use[A-Z]|zodResolver$|(Nav)?Link$|Routes?$|Navigate$)/.test(name) &&
        !source.value.startsWith('.')
      )
        yield slip(
          only,
          `${name} is a named export, so it goes in braces: import { ${name} } from '${source.value}'.`,
          put(only, 'Mend_default'),
          after(s.parent(only), `\nimport { ${name} } from '${source.value}';`),
        );
    }
  },
  function* misspeltProp(s) {
    for (const attribute of s.attributes(/./)) {
      const name = s.nameOf(attribute);
      const isTag = /^[a-z]/.test(s.nameOf(s.ownerOf(attribute)));
      if (PROPS.includes(name) || /^(aria-level|data-)/.test(name)) continue;
      for (const right of name === 'class' ? ['className'] : nearTo(name, PROPS))
        yield isTag
          ? slip(
              attribute,
              `React does not know ${name}, and ignores it. Write ${right}${right.toLowerCase() === name.toLowerCase() ? ', with just these capitals' : ''}.`,
              put(attribute.name, right),
            )
          : respelled(s, attribute.name, right);
    }
  },
  function* misspeltField(s) {
    const own = [...ownFields(s), ...s.attributes(/./).map((one) => s.nameOf(one))];
    for (const node of [
      ...s.members(/./).map(({ property }) => property),
      ...s
        .all('ObjectProperty')
        .filter(({ computed }) => !computed)
        .map(({ key }) => key),
    ]) {
      const name = s.text(node).replace(/['"]/g, '');
      const isMade = s.parent(s.parent(node)).type === 'ObjectExpression';
      if (FIELDS.includes(name) || (!isMade && own.includes(name))) continue;
      const read = isMade ? s.members(/./).map((one) => s.nameOf(one)) : own;
      if (!isMade || !read.includes(name))
        for (const right of nearTo(name, [...FIELDS, ...read])) yield respelled(s, node, right);
    }
  },
  function* misspeltWord(s) {
    const written = s
      .all('StringLiteral')
      .filter((one) => s.parent(one).type !== 'ImportDeclaration' && /^\w+$/.test(one.value));
    for (const node of written)
      if (!WORDS.includes(node.value))
        for (const right of nearTo(node.value, [...WORDS, ...written.map(({ value }) => value)]))
          yield respelled(s, node, right);
  },
  function* unknownField(s) {
    const own = ownFields(s);
    const given = [...own, ...s.attributes(/./).map((one) => s.nameOf(one))];
    const taken = s
      .all('ObjectPattern')
      .flatMap(({ properties }) => properties)
      .flatMap((one) => (one.type === 'ObjectProperty' ? one.key : []));
    const reads = [
      ...s
        .members(/./)
        .filter((one) => !s.isCalled(one) && one.object.type === 'Identifier')
        .map(({ property }) => property),
      ...taken,
    ];
    for (const name of new Set(reads.map((one) => s.text(one)))) {
      if (own.includes(name) || (name !== 'name' && [...FIELDS, ...given].includes(name))) continue;
      const same = reads.filter((one) => s.text(one) === name);
      const above = s.parent(same[0]!);
      const unread = own.filter((field) => !reads.some((one) => s.text(one) === field));
      for (const right of [...new Set([...unread, ...own])].filter((one) => !/id$/i.test(one)).slice(0, 4))
        yield gap(
          same[0]!,
          `${isMember(above) ? s.text(above.object) : 'This object'} has nothing named ${name}, so that is undefined. Did you mean ${right}?`,
          same.flatMap((one) => respelled(s, one, right).edits),
        );
    }
    for (const made of s.all('ObjectExpression'))
      for (const { key, value } of s.text(made).includes('...') ? s.all('ObjectProperty', made) : [])
        if (key.type === 'Identifier' && !reads.some((one) => s.text(one) === key.name))
          for (const right of own.filter((one) => one !== key.name && one !== 'id').slice(0, 4))
            yield gap(
              key,
              `This sets a field named ${key.name}, which nothing reads. Did you mean ${right}?`,
              put(s.parent(key), `${right}: ${s.text(value)}`),
            );
  },
];
