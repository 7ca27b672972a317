import {
  addAttribute,
  after,
  before,
  type Diagnosis,
  gap,
  importing,
  inside,
  put,
  slip,
  wrap,
} from './mend.ts';
import { type Call, isCall, isMember, type Node, type Source } from './source.ts';

const FORM_STATE = /^(errors|isValid|isSubmitting|isDirty|touchedFields)$/;

/** Adds an option to a `useForm` call. */
const withOption = (s: Source, call: Call, option: string) =>
  put(call, `${s.text(call.callee)}({ ...${s.text(call.arguments[0]) || '{}'}, ${option} })`);

const schemaIn = (s: Source): Node | undefined =>
  s.all('VariableDeclarator').find(({ init }) => /^z\s*\.object/.test(s.text(init)))?.id;

export const FORMS: Diagnosis[] = [
  function* submitHandler(s) {
    if (s.calls('useForm').length === 0) return;
    const isTaken = s.properties('handleSubmit').length > 0;
    for (const form of s.elements('form')) {
      const handler = s.valueOf(s.attribute(form, 'onSubmit'));
      const right = 'onSubmit={handleSubmit(onSubmit)}';
      if (!handler) {
        yield gap(
          form,
          `This <form> has no onSubmit, so the browser sends it and loads a new page. Add ${right}.`,
          addAttribute(form, right),
        );
      } else if (/^handleSubmit(\(\))?$/.test(s.text(handler)) && isTaken)
        yield slip(
          handler,
          `handleSubmit is not the handler: it makes one from your function. Write ${right}.`,
          put(handler, 'handleSubmit(onSubmit)'),
        );
      else if (handler.type === 'ArrowFunctionExpression' && s.nameOf(handler.body) === 'handleSubmit')
        yield slip(
          handler,
          `handleSubmit(…) only makes the handler, and nothing calls that here. Write ${right}.`,
          put(handler, s.text(handler.body)),
        );
      else if (s.calls('handleSubmit').length === 0)
        yield gap(
          handler,
          `This goes round React Hook Form, which then neither checks the values nor stops the page load. Write onSubmit={handleSubmit(${s.quote(handler)})}.`,
          wrap(handler, 'handleSubmit(', ')'),
          isTaken
            ? []
            : s.calls('useForm').flatMap((call) =>
                s
                  .all('ObjectPattern', s.parent(call))
                  .slice(0, 1)
                  .map((one) => inside(one, 'handleSubmit,')),
              ),
        );
    }
  },
  function* propNeverCalled(s) {
    const app = s.components.find((one) => s.nameOf(one) === 'App');
    for (const call of s.calls('handleSubmit')) {
      const [given] = call.arguments;
      const fn = s.fnOf(given);
      if (!app || !given || !fn || app.type !== 'FunctionDeclaration') continue;
      const [inner] = s.calls('onSubmit', fn);
      const values = s.nameOf(fn.params[0]);
      if (!inner || s.nameOf(fn) === 'onSubmit')
        yield gap(
          fn,
          `This function gets the values, but never passes them to the onSubmit prop${s.nameOf(fn) === 'onSubmit' ? ', which is another function of the same name' : ''}. Take the prop, and call it with them.`,
          put(given, '(values) => arguments[0].onSubmit(values)'),
        );
      else if (inner.arguments.length !== 1 || s.text(inner.arguments[0]) !== values)
        yield gap(
          inner,
          'onSubmit must be given the values as one object: the one that handleSubmit passes to your function.',
          put(given, `(values) => ${s.text(inner.callee)}(values)`),
        );
    }
  },
  function* fieldNotRegistered(s) {
    if (s.calls('useForm').length === 0) return;
    for (const field of s.elements(/^(input|textarea)$/)) {
      const { attributes } = field.openingElement;
      const spread = attributes.find((one) => one.type === 'JSXSpreadAttribute');
      const old = s
        .attributes(/./)
        .find((one) => attributes.includes(one) && s.nameOf(s.valueOf(one)) === 'register');
      const call = s.valueOf(old);
      const name =
        (isCall(call) && call.arguments[0]?.type === 'StringLiteral' && call.arguments[0].value) ||
        (s.word(field, 'name') ??
          s.word(field, 'id') ??
          s.word(field, 'placeholder')?.toLowerCase() ??
          /<label[^>]*>\s*(\w+)/.exec(s.text(s.parent(field)))?.[1]?.toLowerCase());
      const right = `{...register('${name}')}`;
      if (name && old)
        yield slip(
          old,
          `${s.quote(old)} does not connect the field in today's React Hook Form. Spread what register returns: ${right}.`,
          put(old, right),
        );
      else if (name && !spread)
        yield gap(
          field,
          `This field is not registered, so the form never sees its value. Add ${right}.`,
          addAttribute(field, right),
        );
      else if (
        name &&
        spread &&
        (!isCall(spread.argument) || spread.argument.arguments[0]?.type !== 'StringLiteral') &&
        s.nameOf(spread.argument) === 'register'
      )
        yield gap(
          spread,
          `register must be called with the field's name, in quotes: ${right}.`,
          put(spread, right),
        );
      const own = spread && s.attribute(field, /^(onChange|value|ref|name)$/);
      if (own && (own.start! > spread.start! || s.nameOf(own) === 'value'))
        yield gap(
          own,
          `This ${s.nameOf(own)} takes the place of what register gives the field, so the form loses track of it. Take it off.`,
          s
            .attributes(/^(onChange|value|ref|name)$/)
            .filter((one) => attributes.includes(one))
            .map((one) => put(one, '')),
        );
    }
  },
  function* registerNotForwarded(s) {
    for (const fn of s.components) {
      const [props] = fn.params;
      const [field] = s.elements(/^(input|textarea)$/, fn);
      const isRegistered = s
        .elements(s.nameOf(fn))
        .some((one) => s.text(one.openingElement).includes('...register('));
      if (
        field &&
        isRegistered &&
        props?.type === 'ObjectPattern' &&
        fn.type === 'FunctionDeclaration' &&
        !s.text(field).includes('{...')
      )
        yield gap(
          field,
          `${s.nameOf(fn)} is given the props from register, but does not pass them to its <${s.nameOf(field)}>. Take ...rest, and spread it here.`,
          addAttribute(field, '{...arguments[0]}'),
        );
    }
  },
  function* fieldNamesDiffer(s) {
    const schema = schemaIn(s);
    const [shape] = schema ? s.all('ObjectExpression', s.parent(schema)) : [];
    const fields = shape?.properties.map((one) => s.nameOf(one)) ?? [];
    const given = s
      .calls('register')
      .flatMap((call) => call.arguments.slice(0, 1))
      .filter((one) => one.type === 'StringLiteral');
    for (const node of given)
      if (!fields.includes(node.value) || given.find(({ value }) => value === node.value) !== node)
        for (const right of fields.filter((name) => !given.some(({ value }) => value === name)))
          yield gap(
            node,
            `This field is registered as "${node.value}", and the schema calls it "${right}". The two must be the same.`,
            put(node, `'${right}'`),
          );
    const read = s.members(/./).filter(({ object }) => s.nameOf(object) === 'errors');
    for (const right of fields.filter((name) => !read.some((one) => s.nameOf(one) === name)))
      for (const node of read) {
        const line = s.around(node).findLast((one) => one.type === 'JSXExpressionContainer') ?? node;
        const same = read.filter((one) => one.start! >= line.start! && one.end! <= line.end!);
        if (same[0] === node)
          yield gap(
            node,
            `This shows the error of "${s.nameOf(node)}", and nothing shows errors.${right}.`,
            same.map((one) => put(one.property, right)),
          );
      }
    const [form] = s.elements('form');
    const unshown = fields.filter((name) => !read.some((one) => s.nameOf(one) === name));
    if (form?.closingElement && unshown.length > 0 && s.properties('errors').length > 0)
      yield gap(
        form,
        `Nothing shows the error of ${unshown.join(', ')}. Render {errors.${unshown[0]}?.message} beside its field.`,
        before(form.closingElement, unshown.map((name) => `<p>{errors.${name}?.message}</p>`).join('')),
      );
  },
  function* formState(s) {
    for (const call of s.calls('useForm')) {
      const above = s.parent(call);
      if (above.type !== 'VariableDeclarator' || above.id.type !== 'ObjectPattern') continue;
      for (const one of above.id.properties) {
        const name = s.nameOf(one);
        if (FORM_STATE.test(name))
          yield slip(
            one,
            `useForm no longer returns ${name} itself. It is inside formState: formState: { ${name} }.`,
            put(one, `formState: { ${s.text(one)} }`),
          );
        else if (name === 'formState' && one.type === 'ObjectProperty' && s.text(one.value) === 'errors')
          yield slip(
            one,
            'This only renames formState. To take the errors out of it, add braces: formState: { errors }.',
            wrap(one.value, '{ ', ' }'),
          );
      }
    }
  },
  function* resolver(s) {
    const schema = s.text(schemaIn(s));
    const right = `resolver: zodResolver(${schema || 'schema'})`;
    for (const call of s.calls('useForm')) {
      const [given] = s.properties('resolver', call);
      const [wrapped] = s.calls('zodResolver', call);
      const [plain] = wrapped && !schema ? wrapped.arguments : [];
      if (plain)
        yield gap(
          plain,
          'zodResolver needs a Zod schema, and this is a plain object. Wrap its fields in z.object({ … }).',
          wrap(plain, 'z.object(', ')'),
        );
      if (!schema || (given && s.text(given.value) === `zodResolver(${schema})`)) continue;
      yield gap(
        given ?? call,
        `${given ? 'This is not a resolver that runs the schema' : 'useForm is given no resolver, so nothing runs the schema'}. Write useForm({ ${right} }).`,
        withOption(s, call, right.replace('zodResolver', 'Mend_zodResolver')),
        importing(s, call, 'zodResolver', '@hookform/resolvers/zod'),
      );
    }
  },
  function* validationMode(s) {
    for (const call of s.calls('useForm')) {
      const [mode] = s.properties('mode', call);
      if (/^.(onChange|all).$/.test(s.text(mode?.value))) continue;
      yield gap(
        mode ?? call,
        `${mode ? `With ${s.quote(mode)}` : 'By default'}, useForm does not validate as the user types. Give it mode: 'onChange'.`,
        withOption(s, call, "mode: 'onChange'"),
      );
    }
  },
  function* schemaRules(s) {
    const schema = schemaIn(s);
    if (!schema) return;
    for (const { key, value } of s
      .all('ObjectExpression', s.parent(schema))
      .slice(0, 1)
      .flatMap(({ properties }) => properties.filter((one) => one.type === 'ObjectProperty'))) {
      const [start] = s.calls('string', value);
      const field = s.text(key);
      const text = s.text(value);
      if (start && !text.includes('trim') && /\.(min|nonempty)\(/.test(text))
        yield gap(
          value,
          `Spaces count as characters, so "   " passes for a ${field}. Put .trim() before the check of its length.`,
          after(start, '.trim()'),
        );
      if (start && !/\.(min|nonempty|email|regex|refine|length|max)\(/.test(text))
        yield gap(
          value,
          `z.string() accepts any text, even an empty field. Add the rule for ${field}, such as ${field === 'email' ? '.email(…)' : '.min(…)'}, with its message.`,
          put(
            value,
            field === 'email'
              ? "z.email('Invalid email')"
              : `z.string().trim().min(1, '${field} is required')`,
          ),
        );
      for (const call of s.calls(/^(required|minLength|isEmail|max|length|optional)$/, value)) {
        if (!isMember(call.callee)) continue;
        const [name, given] = [s.nameOf(call), call.arguments.map((one) => s.text(one)).join()];
        const right =
          name === 'required' ? `min(1, ${given})` : name === 'isEmail' ? `email(${given})` : `min(${given})`;
        const fault = /^(max|length)$/.test(name)
          ? `.${name}(…) does not mean "at least"`
          : `A Zod string has no .${name}()`;
        if (name !== 'optional')
          yield (/^(max|length)$/.test(name) ? gap : slip)(
            call.callee.property,
            `${fault}. Use .${right.split('(')[0]}(…).`,
            put(call, `${s.text(call.callee.object)}.${right}`),
          );
      }
      for (const call of s.calls('min', value)) {
        const [least, message] = call.arguments;
        const words = s.text(least) === '1' ? `${field} is required` : `at least ${s.text(least)}`;
        if (s.brief.includes(`\`${words}\``) && !s.text(message).toLowerCase().includes(words))
          yield gap(
            call.arguments.at(-1)!,
            `${message ? 'This message' : "With no message of yours, Zod's own"} lacks the brief's words, "${words}". Give them as min's second argument.`,
            put(call, `${s.text(call.callee)}(${s.text(least)}, '${words}')`),
          );
      }
    }
  },
];
