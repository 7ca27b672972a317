import { type Choose, type Model, type Page, restless } from 'react-katas/kit';
import { Modal, type Opener, type ParentProps } from './page.tsx';

interface World {
  page: Page<ParentProps>;
  modal: Modal;
  /** What opened it, while it is open. */
  opener?: Opener;
  hasMore: boolean;
}

const isOpen = ({ opener }: World): boolean => opener !== undefined;
const open = (world: World, choose: Choose): Promise<void> =>
  world.modal.open((world.opener = choose<Opener>(['Second opener', 'First opener'])));

export const model: Model<World> = {
  steps: 24,
  stories: [
    ['open', 'type', 'close', 'open', 'changeChildren', 'close'],
    // Both ways round controls that came after it opened, then back round once they have gone.
    ['open', 'changeChildren', 'goRound', 'goRound', 'close', 'open', 'changeChildren', 'goRound'],
    ['open', 'growChild'],
    ['autoFocus', 'open', 'close'],
    ['open', 'escapeAfterLoss'],
    ['open', 'escapeRefused', 'close'],
  ],
  async start(context) {
    const modal = await Modal.mount(context);
    return { page: modal.page, modal, hasMore: false };
  },
  moves: {
    open: {
      under: 'takes-focus',
      when: (world) => !isOpen(world),
      async run(world, choose) {
        await open(world, choose);
        world.modal.expectModal();
        world.modal.expectFocusInside();
      },
    },
    justOpen: { under: 'opens', most: 0, run: open },
    close: {
      under: 'returns-focus',
      when: isOpen,
      async run(world, choose) {
        const { modal, opener } = world;
        world.opener = undefined;
        const way = choose(['Escape', 'close', 'save'] as const);

        await modal.close(way);
        modal.expectFocus(modal.opener(opener!));
      },
    },
    type: { under: 'parent-decides', when: isOpen, run: ({ modal }) => modal.typeNote() },
    goRound: {
      under: 'keeps-focus',
      when: isOpen,
      most: 4,
      async run({ modal }, choose) {
        await modal.pressContents();
        await modal.goRound(choose(['Shift+Tab', 'Tab'] as const));
      },
    },
    autoFocus: {
      under: 'returns-focus',
      most: 0,
      run: ({ page }) => page.setProps({ autoFocus: true }, 'had the parent give a child autoFocus'),
    },
    escapeAfterLoss: {
      under: 'asks-to-close',
      when: isOpen,
      most: 0,
      async run(world) {
        const { page, modal } = world;
        await page.setProps({ hasMore: true }, 'had the parent add a link');
        await page.act('moved the focus to the link', () => modal.control('link', 'help').focus());
        await page.setProps({ hasMore: false }, 'had the parent remove it');
        await modal.close('Escape');
        world.opener = undefined;
      },
    },
    escapeRefused: {
      under: 'parent-decides',
      when: isOpen,
      most: 0,
      async run({ page, modal }) {
        await page.setProps({ refuses: true }, 'had the parent pass an onClose that leaves it open');
        for (let presses = 0; presses < 3; presses++) await modal.close('Escape');
        modal.expectOpen();
        await page.setProps({ refuses: false }, 'had it pass one that closes it');
      },
    },
    growChild: {
      under: 'keeps-focus',
      when: isOpen,
      most: 0,
      async run({ page, modal }) {
        await page.act('had a child add a text box by itself', modal.growChild);
        await modal.pressContents();
        await modal.goRound('Tab');
      },
    },
    changeChildren: {
      under: 'parent-decides',
      run(world) {
        const hasMore = (world.hasMore = !world.hasMore);
        return world.page.setProps(
          { hasMore },
          `had the parent ${hasMore ? 'add' : 'remove'} a link and a select`,
        );
      },
    },
    restless: { ...restless('parent-decides'), most: 2 },
  },
  expect: (world) => (isOpen(world) ? world.modal.expectOpen() : world.modal.expectClosed()),
};
