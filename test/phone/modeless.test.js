import { expect } from '@open-wc/testing';
import {
  byId,
  expectSame,
  focused,
  frames,
  ids,
  nextEvent,
  page,
  part,
  parts,
  reportedErrors,
  statusOf,
  until,
} from '../support/helpers.js';
import {
  chromiumOnly,
  click,
  flick,
  hasPopovers,
  mouse,
  mouseDrag,
  press,
} from '../support/input.js';
import { atRest, handleOf, modalsIn, present } from '../presentation/sheet-scene.js';
import { gapsOf, mountScreen, PORTRAIT, resetScreen, setInsets } from './screen.js';

const PLACES = { stackDetents: '120px 60%', stackModalFrom: '1' };

async function mountMap(attributes = '') {
  await mountScreen(`<switch-view id="tabs">
      <stack-view id="stack" ${attributes}><section id="map"><button id="pin">Pin</button></section></stack-view>
      <section id="other"></section>
    </switch-view>
    <stack-tabs id="bar" for="tabs" variant="bar"></stack-tabs>`);
  return byId('stack');
}

/** Presses the pin for real, and tells whether that reached it. */
async function reachesMap() {
  let isReached = false;
  byId('pin').onclick = () => (isReached = true);
  await click(byId('pin'));
  return isReached;
}

describe('a sheet below data-stack-modal-from', () => {
  afterEach(resetScreen);

  it('stands above the tab bar, with no backdrop, over a page that can be used', async () => {
    const stack = await mountMap();
    const item = await present(stack, 's', PLACES);
    setInsets(PORTRAIT);
    await frames();
    expect([gapsOf(item).bottom, item.offsetHeight]).to.eql([byId('bar').offsetHeight, 120]);
    expect(getComputedStyle(part(stack, 'backdrop')).visibility).to.equal('hidden');
    expect([statusOf(byId('map')), statusOf(item), await reachesMap()]).to.eql([
      'active',
      'active',
      true,
    ]);
    expect(ids(stack)).to.eql(['map', 's']);
  });

  it('is modal from that detent on, in the same place, and keeps focus both ways', async () => {
    const stack = await mountMap();
    const item = await present(stack, 's', PLACES);
    const statuses = [];
    item.addEventListener('detentchange', () => statuses.push(statusOf(byId('map'))));
    handleOf(stack).focus();
    await press('ArrowUp');
    await atRest(stack);
    expect([modalsIn(stack), gapsOf(item).bottom]).to.eql([1, byId('bar').offsetHeight]);
    expect(item.offsetHeight).to.be.closeTo(stack.offsetHeight * 0.6, 1);
    expect(gapsOf(part(stack, 'backdrop')).bottom).to.equal(0);
    expectSame(focused(), handleOf(stack));
    await press('ArrowDown');
    await atRest(stack);
    expectSame(focused(), handleOf(stack));
    expect([modalsIn(stack), statuses, await reachesMap()]).to.eql([
      0,
      ['inactive', 'active'],
      true,
    ]);
  });

  it('stops at its lowest detent under the mouse', async () => {
    const stack = await mountMap();
    const item = await present(stack, 's', PLACES);
    const { top } = gapsOf(item);
    await mouseDrag([400, top + 10], [400, top + 115]);
    const held = gapsOf(item).top;
    await mouse('up', [400, top + 115]);
    await atRest(stack);
    expect([held, gapsOf(item).top, stack.depth]).to.eql([top, top, 2]);
  });

  chromiumOnly(it)(
    'is flicked up to be modal, and down no further than its lowest detent',
    async () => {
      const stack = await mountMap();
      const item = await present(stack, 's', PLACES);
      const { top } = gapsOf(item);
      await flick([400, top + 50], [400, top - 50]);
      await atRest(stack);
      expect([item.dataset.stackDetent, modalsIn(stack)]).to.eql(['1', 1]);
      for (let count = 0; count < 2; count++) {
        await flick([400, top + 20], [400, top + 115]);
        await atRest(stack);
        expect([gapsOf(item).top, modalsIn(stack), stack.depth]).to.eql([top, 0, 2]);
      }
    },
  );

  it('stays with its tab, and lets the user choose another', async () => {
    const stack = await mountMap();
    const item = await present(stack, 's', PLACES);
    const { top } = gapsOf(item);
    for (const [index, id] of [
      [1, 'other'],
      [0, 's'],
    ]) {
      const arrived = nextEvent(byId(id), 'activated');
      await click(parts(byId('bar'), 'tab')[index]);
      await arrived;
      await until(() => document.elementFromPoint(400, top + 60).closest('section')?.id === id);
      expect(statusOf(item)).to.equal(index ? 'inactive' : 'active');
    }
  });

  it('makes way for a page, and is shut off by a modal sheet', async () => {
    const stack = await mountMap();
    await present(stack, 's', PLACES);
    stack.push(page('b'));
    await atRest(stack);
    expect(document.elementFromPoint(400, 500).id).to.equal('b');
    stack.pop();
    await present(stack, 't');
    expect([statusOf(byId('map')), statusOf(byId('s'))]).to.eql(['inactive', 'inactive']);
    await press('Escape');
    await atRest(stack);
    expect([ids(stack), await reachesMap()]).to.eql([['map', 's'], true]);
  });

  (hasPopovers ? it : it.skip)('stands over a full page, which stays usable', async () => {
    const stack = await mountMap();
    const pin = byId('pin');
    await present(stack, 'f', { stackPresent: 'full' }, '');
    byId('f').append(pin);
    const item = await present(stack, 's', PLACES, '<button id="go">Go</button>');
    let isPressed = false;
    byId('go').onclick = () => (isPressed = true);
    await click(byId('go'));
    expect([gapsOf(item).bottom, isPressed, await reachesMap()]).to.eql([0, true, true]);
  });

  it('goes back as any page does: by back-key, past its guard, with a result', async () => {
    const stack = await mountMap('back-key');
    const item = page('s');
    Object.assign(item.dataset, { stackPresent: 'sheet', ...PLACES });
    const result = stack.pushForResult(item);
    await atRest(stack);
    item.addEventListener('beforeback', (event) => event.preventDefault(), { once: true });
    expect(await stack.back()).to.equal(false);
    await press('Escape');
    expect(await result).to.equal(undefined);
    expect(ids(stack)).to.eql(['map']);
  });

  it('follows a change of the attribute, and reports a bad value', async () => {
    const stack = await mountMap();
    const item = await present(stack, 's', PLACES);
    const errors = await reportedErrors(async () => {
      item.dataset.stackModalFrom = 'half';
      await frames();
    });
    expect(errors.map(({ message }) => message).join()).to.match(
      /^[^,]*data-stack-modal-from is "half"/,
    );
    expect([modalsIn(stack), gapsOf(item).bottom, statusOf(byId('map'))]).to.eql([
      1,
      0,
      'inactive',
    ]);
  });
});
