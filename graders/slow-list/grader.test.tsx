import { check, checkStrictMode, explore } from 'react-katas/kit';
import { model } from './model.ts';
import { makeData, matching, ProductList } from './page.tsx';
import type { Product } from './starter/types.ts';

check('shows-rows', async ({ open, random }) => {
  const data = makeData(random);
  const list = await ProductList.open(open, data);
  list.expectRows(data.products, data.currency);
});

check('searches', async ({ open, random }) => {
  const data = makeData(random);
  const list = await ProductList.open(open, data);
  for (const query of [data.query, data.query.slice(1).toUpperCase(), '.*', '']) {
    await list.search(query);
    list.expectRows(matching(data.products, query), data.currency);
  }
});

check('stars', async ({ open, random }) => {
  const data = makeData(random);
  const [hidden, kept] = data.products as [Product, Product];
  const list = await ProductList.open(open, data);
  list.page.expectShown('Starred: 0');
  await list.star(hidden);
  await list.search(data.query);
  await list.star(kept);
  list.page.expectShown('Starred: 2');
  await list.search('');
  list.expectRows(data.products, data.currency, [hidden, kept]);
  await list.star(hidden);
  list.expectRows(data.products, data.currency, [kept]);
  list.page.expectShown('Starred: 1');
});

check('typing-is-cheap', async ({ open, random }) => {
  const data = makeData(random);
  const list = await ProductList.open(open, data);
  // The start of a name, as it is written. Letter case and the rest of a name are the concern of `searches`.
  const query = data.products[1]!.name.slice(0, 4);
  for (const letter of query) {
    await list.expectRenders([], () =>
      list.page.type(list.page.only('textbox'), letter, `typed "${letter}"`),
    );
  }
  list.expectRows(matching(data.products, query), data.currency);
  await list.expectRenders([], () => list.search(''));
});

check('starring-is-cheap', async ({ open, random }) => {
  const data = makeData(random);
  const [first, second] = random.shuffle(data.products) as [Product, Product];
  const list = await ProductList.open(open, data);
  for (const product of [first, second, first]) await list.expectRenders([product], () => list.star(product));
  list.expectRows(data.products, data.currency, [second]);
});

check('follows-props', async ({ open, random }) => {
  const data = makeData(random);
  const starred = data.products[1]!;
  const list = await ProductList.open(open, data);
  await list.star(starred);
  await list.search(data.query);
  const added = { id: 99, name: `New ${data.query}`, price: 1 };
  const products = [
    added,
    ...data.products.slice(0, -1).map((one) => (one === starred ? { ...one, price: 100 } : one)),
  ];
  await list.page.setProps({ products }, 'added a product, changed a price and removed a product');
  list.expectRows(matching(products, data.query), data.currency, [starred]);
  await list.page.setProps({ currency: 'NOK' }, 'changed the currency to "NOK"');
  await list.star(added);
  list.expectRows(matching(products, data.query), 'NOK', [starred, added]);
});

check('parent-is-cheap', async ({ open, random }) => {
  const data = makeData(random);
  const list = await ProductList.open(open, data);
  const pass = (products: Product[], step: string) => () => list.page.setProps({ products }, step);
  await list.expectRenders([], pass([...data.products], 'passed the same products in a new array'));
  const changed = { ...random.pick(data.products), price: 100 };
  const products = data.products.map((one) => (one.id === changed.id ? changed : one));
  await list.expectRenders([changed], pass(products, `changed the price of "${changed.name}"`));
  await list.expectRenders([], pass(products.slice(1), 'removed the first product'));
});

checkStrictMode('starring-is-cheap');

explore(model);
