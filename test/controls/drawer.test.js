import { expect } from '@open-wc/testing';
import {
  byId,
  focused,
  mount,
  part,
  parts,
  sections,
  until,
  withStates,
} from '../support/helpers.js';
import {
  chromiumOnly,
  click,
  drag,
  drive,
  press,
  swipe,
  takeNextPress,
  touch,
} from '../support/input.js';

async function mountDrawer(
  attributes = '',
  beside = '',
  content = '<button id="inside" autofocus>Inside</button>',
) {
  const drawer = await mount(`<stack-drawer ${attributes}>${content}</stack-drawer>${beside}`);
  await drawer.updateComplete;
  return drawer;
}
const boxOf = (drawer) => part(drawer, 'panel').getBoundingClientRect();
const atRest = (drawer, open) =>
  until(
    () =>
      drawer.shadowRoot.querySelector('dialog').open === open &&
      !drawer.shadowRoot.getAnimations().length,
  );

describe('<stack-drawer>', () => {
  chromiumOnly(it)('leaves a swipe to a pad in it that takes the pointer', async () => {
    const drawer = await mountDrawer('open', '', '<div id="pad" style="height: 200px"></div>');
    await atRest(drawer, true);
    takeNextPress(byId('pad'));
    for (const staysOpen of [true, false]) {
      await swipe([250, 100], [10, 100]);
      expect(drawer.open).to.equal(staysOpen);
    }
  });

  const ways = {
    'close()': (drawer) => drawer.close(),
    'removing the attribute': (drawer) => drawer.removeAttribute('open'),
    Escape: () => press('Escape'),
    'the backdrop': () => click([600, 200]),
  };
  for (const [name, close] of Object.entries(ways)) {
    it(`opens as a modal, and closes by ${name}, returning focus`, async () => {
      const drawer = await mountDrawer('', '<button id="opener">Menu</button>');
      const changes = [];
      drawer.addEventListener('openchange', () => changes.push(drawer.hasAttribute('open')));
      byId('opener').onclick = () => drawer.show();
      byId('opener').focus();
      await press('Enter');
      await atRest(drawer, true);
      expect(focused().id).to.equal('inside');
      await close(drawer);
      await atRest(drawer, false);
      expect([changes, focused().id]).to.eql([[true, false], 'opener']);
    });
  }

  const edges = {
    '': 'left',
    'edge="end"': 'right',
    'dir="rtl"': 'right',
    'dir="rtl" edge="end"': 'left',
    'edge="bottom"': 'bottom',
    'edge="top"': 'top',
  };
  for (const [attributes, side] of Object.entries(edges)) {
    it(`stands at the ${side} with [${attributes}], and passes axe`, async () => {
      const drawer = await mountDrawer(`open ${attributes}`);
      const box = boxOf(drawer);
      expect(box[side]).to.be.closeTo(
        { left: 0, top: 0, right: innerWidth, bottom: innerHeight }[side],
        1,
      );
      expect(box.width * box.height).to.be.below((innerWidth * innerHeight) / 2);
      await expect(drawer).to.be.accessible();
    });
  }

  withStates(it)('docks on a wide screen, where it blocks nothing', async () => {
    const drawer = await mountDrawer('docked open', '<input id="field">');
    await drive('resize', 1000, 600);
    await until(() => drawer.matches(':state(docked)'));
    await click(byId('field'));
    expect([drawer.open, byId('inside').checkVisibility(), focused().id]).to.eql([
      false,
      true,
      'field',
    ]);
    await drive('resize', 800, 600);
    await until(() => !byId('inside').checkVisibility());
  });

  it('closes when a destination is chosen, and before back-key acts', async () => {
    const drawer = await mountDrawer(
      'open',
      `<switch-view id="view">${sections('a')}<stack-view id="stack" back-key>${sections('x', 'y')}</stack-view></switch-view>`,
      '<stack-tabs id="tabs" for="view" variant="list"></stack-tabs>',
    );
    await click(parts(byId('tabs'), 'tab')[1]);
    await atRest(drawer, false);
    drawer.show();
    await press('Escape');
    await atRest(drawer, false);
    expect([byId('view').currentIndex, byId('stack').depth]).to.eql([1, 2]);
  });

  chromiumOnly(it)('opens by an edge swipe and closes by a drag, under the finger', async () => {
    const drawer = await mountDrawer();
    await swipe([5, 200], [60, 200]);
    await atRest(drawer, false);
    await drag([5, 200], [205, 200]);
    expect(boxOf(drawer).right).to.be.closeTo(200, 1);
    await touch('End', [], 300);
    await atRest(drawer, true);
    expect(drawer.open).to.equal(true);
    await swipe([280, 200], [40, 200]);
    await atRest(drawer, false);
  });

  it('closes when it is hidden, where it would lock the app unseen', async () => {
    const drawer = await mountDrawer('', '<input id="field">');
    drawer.show();
    await atRest(drawer, true);
    drawer.style.display = 'none';
    await until(() => !drawer.open);
    await atRest(drawer, false);
    await click(byId('field'));
    expect(focused().id).to.equal('field');
  });

  chromiumOnly(it)('leaves the edge to a stack that can go back', async () => {
    const drawer = await mountDrawer(
      '',
      `<stack-view id="stack" swipe-back style="width: 400px; height: 300px">${sections('a', 'b')}</stack-view>`,
    );
    for (const open of [false, true]) {
      await swipe([5, 200], [305, 200]);
      await byId('stack').finished;
      expect([byId('stack').depth, drawer.open]).to.eql([1, open]);
    }
  });
});
