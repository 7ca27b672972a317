import { check, type Context, explore } from 'react-katas/kit';
import { model } from './model.ts';
import { List, makeItems, type Props } from './page.tsx';

const setUp = `import List from 'work';
interface User { id: number; name: string; admin: boolean; tags: string[]; nickname?: string; team: string | null }
declare const users: User[];
declare const books: readonly { isbn: string; pages: number }[]`;

const rendered = (renderItem: string): string =>
  `<List items={users} itemKey="id" renderItem={${renderItem}} />`;
const keyed = (itemKey: string): string =>
  `<List items={users} itemKey=${itemKey} renderItem={() => null} />`;

async function keepsState({ open, random }: Context, itemKey: Props['itemKey']): Promise<void> {
  const items = makeItems(random, 3);
  const list = await List.open(open, items, itemKey);
  await list.note(items[0]!, random.word());
  await list.pass(items.toReversed(), 'reversed the items');
  list.expectRows();
  list.expectNotes();
  await list.pass(
    items.map((item) => ({ ...item, name: random.word() })),
    'gave the items new names and kept their keys',
  );
  list.expectRows();
  list.expectNotes();
}

check('rows', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, 3), 'code');
  list.expectRows();
  await list.pass([], 'passed no items');
  list.expectRows();
});

check('keys-by-name', (context) => keepsState(context, 'code'));

check('keys-by-function', (context) => keepsState(context, (item) => item.code));

check('generic', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: { "a user's name": rendered('(user) => user.name') },
    refuses: { 'a property that a user does not have': rendered('(user) => user.pages') },
  });
});

check('infers-item', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: {
      "a user's name, and the index": rendered(
        '(user, index) => <b>{index.toFixed()} {user.name.trim()}</b>',
      ),
      'a readonly array of books':
        '<List items={books} itemKey="isbn" renderItem={(book) => book.pages.toFixed()} />',
    },
    refuses: {
      'the index as a string': rendered('(user, index) => index.trim()'),
      'a renderItem for other items': rendered('(book: { isbn: string }) => book.isbn'),
      'an object to render': rendered('(user) => user'),
      'no renderItem': '<List items={users} itemKey="id" />',
    },
  });
});

check('key-type', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: {
      "a string's name": keyed('"name"'),
      'a function that gives a number': keyed('{(user) => user.id}'),
      'a function that gives a string': keyed('{(user) => user.tags.join()}'),
    },
    refuses: {
      'a name that a user does not have': keyed('"isbn"'),
      'a function that reads such a name': keyed('{(user) => user.isbn}'),
      'a function that gives an object': keyed('{(user) => user.tags}'),
      'a function that may give undefined': keyed('{(user) => user.nickname}'),
      'no itemKey': '<List items={users} renderItem={() => null} />',
    },
  });
});

check('key-values', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: { "a number's name": keyed('"id"') },
    refuses: {
      "a boolean's name": keyed('"admin"'),
      "an array's name": keyed('"tags"'),
      'the name of an optional property': keyed('"nickname"'),
      'the name of a property that may be null': keyed('"team"'),
    },
  });
});

check('compiles', async ({ types }) => types.expectNoErrors());

explore(model);
