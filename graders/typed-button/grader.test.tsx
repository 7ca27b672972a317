import { check, explore } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { buttonOf, expectAttribute, expectClasses, expectHeld, type Props, VARIANTS } from './page.tsx';

const setUp = "import Button from 'work'; import { useRef, type ComponentProps } from 'react'";

check('classes', async ({ open, random }) => {
  const children = random.word();
  const page = await open<Props>({
    render: ({ App, props }) => (
      <App {...props}>
        <b>{children}</b>
      </App>
    ),
  });
  page.within(buttonOf(page)).expectShown(children);
  expectClasses(page, {});
  for (const variant of VARIANTS) {
    const props = { variant, className: `my-${random.word()} my-${random.word()}`, 'aria-label': children };
    await page.setProps(props, `passed variant="${variant}" and className="${props.className}"`);
    expectClasses(page, props);
  }
});

check('passes-props', async ({ open, random }) => {
  let clicks = 0;
  const attributes = {
    id: random.word(),
    title: random.word(),
    'aria-label': random.word(),
    'data-row': random.word(),
  };
  const page = await open<Props>({
    props: {
      ...attributes,
      variant: 'danger',
      children: 'Go',
      onClick: () => {
        clicks++;
      },
    },
    step: 'passed id, title, aria-label, data-row and onClick',
  });
  for (const [name, value] of Object.entries(attributes)) expectAttribute(page, name, value);
  expectAttribute(page, 'variant', undefined);
  await page.press(buttonOf(page));
  expect(clicks, 'the number of calls of onClick').toBe(1);
  await page.setProps({ disabled: true }, 'passed disabled');
  expectAttribute(page, 'disabled', '');
});

check('type', async ({ open }) => {
  const page = await open<Props>({ props: { children: 'Go' } });
  expectAttribute(page, 'type', 'button');
  for (const type of ['submit', 'reset'] as const) {
    await page.setProps({ type }, `passed type="${type}"`);
    expectAttribute(page, 'type', type);
  }
});

check('ref', async ({ open }) => {
  const box: { current: HTMLButtonElement | null } = { current: null };
  expectHeld(
    await open<Props>({ render: ({ App }) => <App ref={box}>Go</App>, step: 'passed an object as ref' }),
    box.current,
  );
  const ref = (element: HTMLButtonElement | null): void => void (box.current = element);
  expectHeld(
    await open<Props>({ props: { ref, children: 'Go' }, step: 'passed a function as ref' }),
    box.current,
  );
});

check('own-props', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: {
      "a button's props":
        '<Button type="submit" disabled form="order" className="wide" aria-pressed>Go</Button>',
      'a handler that reads its button':
        '<Button onClick={(event) => event.currentTarget.form?.reset()}>Go</Button>',
      'all of them at once':
        "(props: Omit<ComponentProps<'button'>, 'ref'>) => <Button {...props}>Go</Button>",
      'the rarer ones': '<Button formNoValidate tabIndex={-1} onKeyDown={(event) => event.key}>Go</Button>',
    },
    refuses: {
      'a prop that a button does not have': '<Button srcSet="a.png">Go</Button>',
      'an unknown type': '<Button type="link">Go</Button>',
      'a text for a boolean': '<Button disabled="yes">Go</Button>',
      'a handler that reads a key from a click': '<Button onClick={(event) => event.key}>Go</Button>',
    },
  });
});

check('variant-type', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: {
      'no variant': '<Button>Go</Button>',
      'the primary variant': '<Button variant="primary">Go</Button>',
      'the danger variant': '<Button variant="danger">Go</Button>',
      'the icon variant': '<Button variant="icon" aria-label="Close">x</Button>',
    },
    refuses: { 'an unknown variant': '<Button variant="huge" aria-label="Go">Go</Button>' },
  });
});

check('icon-label', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: {
      'a label on another variant': '<Button variant="danger" aria-label="Delete the row">Delete</Button>',
    },
    refuses: { 'an icon with no label': '<Button variant="icon">x</Button>' },
  });
});

check('ref-type', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: {
      "a button's ref": '<Button ref={useRef<HTMLButtonElement>(null)}>Go</Button>',
      'a function as ref': '<Button ref={(button) => button?.form?.reset()}>Go</Button>',
    },
    refuses: { "a div's ref": '<Button ref={useRef<HTMLDivElement>(null)}>Go</Button>' },
  });
});

check('compiles', async ({ types }) => types.expectNoErrors());

explore(model);
