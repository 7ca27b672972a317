import { check, checkStrictMode, explore, ensure } from 'react-katas/kit';
import { app, parts } from './model.ts';
import { addEverything, expectTotals, makeProducts, Shop } from './page.tsx';

check('adds', async (context) => {
  const [first, second] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second]);
  shop.card(first).expectShown(first.name);
  shop.expectInCart(first, 0);
  await shop.add(first);
  shop.expectInCart(first, 1);
  shop.expectInCart(second, 0);
  await shop.add(second);
  shop.expectInCart(first, 1);
  shop.expectInCart(second, 1);
});

check('told-apart-by-id', async (context) => {
  const [product] = makeProducts(context.random);
  const twin = { ...product, id: 0 };
  const shop = await Shop.open(context, [product, twin]);
  await shop.page.step('added one product, and twice another with the same name and price', () =>
    shop.add(product, twin, twin),
  );
  shop.expectInCart(product, 1);
  shop.expectInCart(twin, 2);
});

check('lists-lines', async (context) => {
  const [first, second, third] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second, third]);
  await shop.add(first);
  shop.expectLine(first, 1);
  await shop.add(second);
  shop.expectLine(first, 1);
  shop.expectLine(second, 1);
  shop.expectLine(third, 0);
});

check('adds-again', async (context) => {
  const [first, second] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second]);
  await shop.add(first, second, first, first);
  shop.expectQuantity(first, 3);
  shop.expectQuantity(second, 1);
});

check('changes-quantity', async (context) => {
  const [first, second] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second]);
  await shop.add(first, second);
  let quantity = 1;
  for (const by of [1, 1, -1, -1]) {
    await shop.press(by > 0 ? 'increase' : 'decrease', second);
    shop.expectQuantity(second, (quantity += by));
    shop.expectQuantity(first, 1);
  }
});

check('decreases-to-nothing', async (context) => {
  const [first, second] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second]);
  await shop.add(first, second);
  await shop.press('decrease', first);
  shop.expectQuantity(first, 0);
  shop.expectQuantity(second, 1);
  await shop.add(first);
  shop.expectQuantity(first, 1);
});

check('removes', async (context) => {
  const [first, second, third] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second, third]);
  await shop.add(first, second, second, third);
  await shop.press('remove', second);
  shop.expectQuantity(second, 0);
  shop.expectQuantity(first, 1);
  shop.expectQuantity(third, 1);
  await shop.add(second);
  shop.expectQuantity(second, 1);
});

check('lines-told-apart-by-id', async (context) => {
  const [product] = makeProducts(context.random);
  const twin = { ...product, id: 0 };
  const shop = await Shop.open(context, [product, twin]);
  await shop.page.step('added one product, and twice another with the same name and price', () =>
    shop.add(product, twin, twin),
  );
  for (const [button, from, to] of [
    ['increase', 2, 3],
    ['decrease', 3, 2],
    ['remove', 2, 0],
  ] as const) {
    await shop.press(button, twin, from);
    shop.expectInCart(twin, to);
    shop.expectInCart(product, 1);
    shop.expectSomeLine(product, 1);
  }
});

check('totals', async (context) => {
  const [first, second] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second]);
  expectTotals(shop.summary, 0, 0);
  await shop.add(first);
  expectTotals(shop.summary, 1, first.price);
  await shop.add(first, second);
  expectTotals(shop.summary, 3, 2 * first.price + second.price);
});

check('totals-stay-current', async (context) => {
  const [first, second] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second]);
  await shop.add(first, second, second);
  for (const [button, product, firsts, seconds] of [
    ['increase', first, 2, 2],
    ['decrease', second, 2, 1],
    ['remove', first, 0, 1],
    ['decrease', second, 0, 0],
  ] as const) {
    await shop.press(button, product);
    expectTotals(shop.summary, firsts + seconds, firsts * first.price + seconds * second.price);
  }
});

check('add-renders-one-card', async (context) => {
  const [first, second, third] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second, third]);
  for (const product of [first, second, second]) {
    shop.forgetRenders();
    await shop.add(product);
    shop.expectOnlyRendered(product);
  }
});

check('cart-renders-one-card', async (context) => {
  const [first, second, third] = makeProducts(context.random);
  const shop = await Shop.open(context, [first, second, third]);
  await shop.add(first, second);
  for (const [button, product] of [
    ['increase', first],
    ['decrease', first],
    ['remove', first],
    ['decrease', second],
  ] as const) {
    shop.forgetRenders();
    await shop.press(button, product);
    shop.expectOnlyRendered(product);
  }
});

check('zustand-holds-it', async (context) => {
  const [product] = makeProducts(context.random);
  const shop = await Shop.open(context, [product]);
  const stored = (): string => JSON.stringify(shop.page.libraries.storeStates());
  for (let presses = 0; presses < 2; presses++) {
    const before = stored();
    await shop.add(product);
    ensure(
      stored() !== before,
      'the state of a Zustand store to change',
      before === '[]' ? 'no Zustand store' : 'no store change',
    );
  }
});

check('outlives-components', async (context) => {
  const [product] = makeProducts(context.random);
  const shop = await Shop.open(context, [product]);
  await shop.add(product, product);
  await shop.page.remount();
  shop.expectQuantity(product, 2);
  expectTotals(shop.summary, 2, 2 * product.price);
});

check('whole-page', async ({ open, random }) => {
  const products = makeProducts(random);
  const page = await open({ props: { products } });
  for (const { name } of products) page.expectShown(name);
  await addEverything(page);
  page.expectShown('Quantity: 1');
  expectTotals(page, 3, products[0].price + products[1].price + products[2].price);
});

checkStrictMode('changes-quantity', 'totals');

explore(parts, app);
