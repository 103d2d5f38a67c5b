// A stack, the plain array that it has to equal, and the commands that act on both.
import { expect } from '@open-wc/testing';
import { animationsOf, LIFECYCLE } from '../support/helpers.js';
import { click, hasPopovers } from '../support/input.js';
import { play } from '../support/media.js';

export const EXPECTED_FAILURE = new Error('thrown on purpose');
const CYCLE = /^(0123)*(01)?$/;
const CONTENT = `<input><audio></audio><div popover>Menu</div><dialog><button>Save</button></dialog>
  <aside style="height: 30px; overflow: auto"><p style="height: 300px"></p></aside>`;
const OPEN = hasPopovers ? 'dialog[open],:popover-open' : 'dialog[open]';
const frame = () => new Promise(requestAnimationFrame);

function isNestedInStep(item) {
  const nested = item.firstChild?.currentItem?.dataset.stackStatus;
  return !nested || nested === (item.dataset.stackStatus ?? 'inactive');
}

const isModal = ({ dataset }) => !dataset.stackModalFrom || dataset.stackDetent === '1';

export class World {
  /** The names of the entries, bottom first. */
  model = [];
  /** For each item that was ever loaded, its events as indices into LIFECYCLE. */
  logs = new Map();
  unsettled = new Set();
  guards = [];
  serial = 0;
  hidden = false;

  constructor({ keepAlive, transition, presents }) {
    this.presents = presents;
    this.holder = document.body.appendChild(document.createElement('div'));
    this.holder.innerHTML = `<stack-view style="height: 200px"><stack-view swipe-back style="--stack-duration: 8ms"></stack-view></stack-view>`;
    this.outer = this.holder.firstChild;
    this.stack = Object.assign(this.outer.firstChild, {
      keepAlive,
      transition,
      split: presents && 600,
    });
    this.outer.completeTransition();
  }

  newName() {
    return `p${this.serial++}`;
  }

  /** Every third item holds a stack of its own. */
  create(name) {
    const item = Object.assign(document.createElement('div'), { name });
    if (name.slice(1) % 3 === 0) item.innerHTML = '<stack-view><p></p></stack-view>';
    item.insertAdjacentHTML('beforeend', CONTENT);
    if (this.presents) {
      const serial = Number(name.slice(1));
      const present = { 1: 'sheet', 3: 'dialog', 4: 'sheet', 5: 'sheet', 6: 'full' }[serial % 7];
      if (present)
        Object.assign(item.dataset, { stackPresent: present, stackDetents: '300px 450px' });
      if (serial % 7 === 5)
        Object.assign(item.dataset, { stackDetents: '40px 80px', stackModalFrom: 1 });
      item.insertAdjacentHTML(
        'beforeend',
        `<b data-stack-shared="k" style="position: absolute; top: 0; left: ${serial % 90}px">x</b>`,
      );
    }
    this.logs.set(item, '');
    for (const [index, type] of LIFECYCLE.entries()) {
      item.addEventListener(
        type,
        (event) => event.item === item && this.logs.set(item, this.logs.get(item) + index),
      );
    }
    return item;
  }

  /** Descriptors for new entries, alternately elements and factories. */
  newItems(count, flavour) {
    return Array.from({ length: count }, (_, i) => {
      const name = this.newName();
      return {
        item: (flavour + i) % 2 ? this.create(name) : () => this.create(name),
        properties: { name },
      };
    });
  }

  track(promise) {
    this.unsettled.add(promise);
    promise.then(() => this.unsettled.delete(promise));
  }

  get names() {
    return this.stack.entries.map(({ item, properties }) => item?.name ?? properties.name);
  }

  get canBeSeen() {
    return !this.hidden && this.holder.isConnected && this.outer.depth === 1;
  }

  get isSplit() {
    return !!this.presents && !this.holder.style.width;
  }

  /** The sheets, dialogs and full page that are on show. */
  get presented() {
    const items = this.stack.entries.map(({ item }) => item);
    const page = items.findLastIndex((item, index) => !index || !item?.dataset.stackPresent);
    const full = items.findLastIndex((item) => item?.dataset.stackPresent === 'full');
    return items.slice(Math.max(page + 1, full));
  }

  /** The items that are to be active at rest. */
  get usable() {
    return this.canBeSeen ? this.inReach : [];
  }

  /** The same, if the stack can be seen. */
  get inReach() {
    const { stack, presented } = this;
    const items = stack.entries.map(({ item }) => item);
    const modal = presented.findLast(isModal);
    const lowest = modal ? items.indexOf(modal) : items.length - presented.length - 1;
    return items.filter((_, index) => index >= lowest || (!index && !modal && this.isSplit));
  }

  pointer(type, clientX) {
    const init = {
      bubbles: true,
      composed: true,
      isPrimary: true,
      pointerId: 9,
      pointerType: 'touch',
      clientX,
      clientY: 50,
    };
    this.stack.dispatchEvent(new PointerEvent(type, init));
  }

  mouse(type, clientY) {
    const init = { bubbles: true, isPrimary: true, pointerId: 8, pointerType: 'mouse', clientY };
    (this.stack.currentItem ?? this.holder).dispatchEvent(
      new PointerEvent(type, { ...init, composed: true }),
    );
    if (!this.holder.isConnected) dispatchEvent(new PointerEvent(type, init));
  }

  async expectRest() {
    const { stack, model } = this;
    this.pointer('pointercancel', 0);
    this.mouse('pointercancel', 0);
    await stack.finished;
    // Hiding is noticed when the browser next renders.
    const wanted = () =>
      this.usable
        .map((item) => `${item?.name} active`)
        .sort()
        .join();
    const active = () =>
      [...this.logs.keys()]
        .filter((item) => /^activ|deact/.test(item.dataset.stackStatus))
        .map((item) => `${item.name} ${item.dataset.stackStatus}`)
        .sort()
        .join();
    const inner = (selector) => stack.shadowRoot.querySelectorAll(selector).length;
    const modals = () => (this.canBeSeen ? this.presented.filter(isModal).length : 0);
    const isThere = () =>
      active() === wanted() &&
      [...this.logs.keys()].every(isNestedInStep) &&
      inner('dialog[open]') === modals() &&
      !stack.shadowRoot.getAnimations().length &&
      (!this.canBeSeen || !!inner('[data-split]') === this.isSplit);
    for (let i = 0; i < 60 && !isThere(); i++) await frame();

    // Focus with nowhere to go is dropped when the browser next renders.
    const hasStrayFocus = () =>
      stack.contains(document.activeElement) &&
      (this.canBeSeen || !model.length) &&
      !this.usable.some((item) => item.contains(document.activeElement)) &&
      document.activeElement !== stack;
    for (let i = 0; i < 60 && hasStrayFocus(); i++) await frame();

    expect(this.names, 'entries').to.eql(model);
    expect([stack.busy, stack.depth]).to.eql([false, model.length]);
    expect(active(), 'active').to.equal(wanted());
    expect(
      [inner('dialog.modal'), inner('dialog:not(.modal, .modeless, .hidden), .flight')],
      'modals, leftovers',
    ).to.eql([modals(), 0]);
    expect(inner('dialog'), 'frames').to.be.at.most(stack.depth);

    const items = stack.entries.map(({ item }) => item);
    for (const [item, log] of this.logs) {
      const index = items.indexOf(item);
      const lives = log.split('4');
      const label = `${item.name} had ${log}`;
      expect(lives.length - 1, `${label}: removals`).to.equal(
        (item.returns ?? 0) + Number(index < 0),
      );
      for (const life of lives.slice(0, -1)) expect(life, label).to.match(/^(0123)*$/);
      expect(lives.at(-1), label).to.match(CYCLE);
      expect(item.dataset.stackIndex, `${label}: index`).to.equal(
        index < 0 ? undefined : `${index}`,
      );
      expect(animationsOf(item).length, `${label}: animations`).to.equal(0);
      if (index < 0 && !item.isOwnChild)
        expect(item.parentNode === null, `${label}: detached`).to.equal(true);
      if (!this.inReach.includes(item)) this.expectLetGo(item, index, label);
      expect(isNestedInStep(item), `${label}: nested, rendered ${item.checkVisibility()}`).to.equal(
        true,
      );
    }
    if (wanted() && !this.hasOverlay)
      expect(
        stack.currentItem.contains(document.elementFromPoint(...this.pointInTop)),
        'takes input',
      ).to.equal(true);
  }

  /** A point in the current item that none of its controls is at. */
  get pointInTop() {
    const { right, bottom } = this.stack.currentItem.getBoundingClientRect();
    return [Math.round(right - 40), Math.round(bottom - 20)];
  }

  get hasOverlay() {
    return !!this.stack.currentItem?.querySelector(OPEN);
  }

  /** Nothing of an item that is not current is open, has focus, or plays on outside the stack. */
  expectLetGo(item, index, label) {
    // A dialog that was detached while open keeps its attribute, but is no longer modal.
    const open = item.querySelector(OPEN.replace('[open]', ':modal'));
    expect(open?.localName, `${label}: open`).to.equal(undefined);
    if (this.canBeSeen)
      expect(item.contains(document.activeElement), `${label}: focus`).to.equal(false);
    if (index < 0) expect(item.querySelector('audio').paused, `${label}: paused`).to.equal(true);
  }

  async expectClickToArrive() {
    const item = this.stack.currentItem;
    if (!item || !this.canBeSeen) return;
    let target;
    item.addEventListener('click', (event) => (target = event.target), { once: true });
    await click(this.pointInTop);
    expect(!!target, 'a real click arrives').to.equal(true);
  }

  async end() {
    await this.expectRest();
    await this.expectClickToArrive();
    for (const answer of this.guards.splice(0)) answer(false);
    this.stack.clear();
    this.model = [];
    await this.expectRest();
    for (let i = 0; i < 60 && this.unsettled.size; i++) await frame();
    expect(this.unsettled.size, 'unsettled promises').to.equal(0);
  }
}

const namesOf = (items) => items.map(({ properties }) => properties.name);
const OPERATIONS = [undefined, undefined, 'immediate', 'push', 'pop', 'replace'];
const operationFor = (n) => OPERATIONS[n % OPERATIONS.length];

/** Method calls, which can also be made from a handler. Each gets the world and two small numbers. */
const CALLS = {
  push(world, a, b) {
    const items = world.newItems(1 + (a % 3), a);
    world.model.push(...namesOf(items));
    world.stack.push(items, operationFor(b));
  },
  pushForResult(world, a, b) {
    const items = world.newItems(1, a);
    world.model.push(...namesOf(items));
    world.track(world.stack.pushForResult(items[0], undefined, operationFor(b)));
  },
  pop({ stack, model }, a, b) {
    if (model.length > 1) model.pop();
    if (a % 2) stack.pop(operationFor(b));
    else stack.popWithResult(a, operationFor(b));
  },
  popToIndex({ stack, model }, a, b) {
    model.splice((a % 6) + 1);
    stack.popToIndex(a % 6, operationFor(b));
  },
  popCurrentItem({ stack, model }, _, b) {
    model.pop();
    stack.popCurrentItem(operationFor(b));
  },
  replace(world, a, b) {
    const items = world.newItems(1 + (a % 2), b);
    const all = a % 5 === 0;
    world.model.splice(all ? 0 : -1, Infinity, ...namesOf(items));
    world.stack.replace(...(all ? [null] : []), items, operationFor(b));
  },
  clear({ stack, model }, _, b) {
    model.length = 0;
    stack.clear(operationFor(b));
  },
  insertItem(world, a, b) {
    const items = world.newItems(1, b);
    const index = a % (world.model.length + 1);
    world.model.splice(index, 0, ...namesOf(items));
    world.stack.insertItem(index, items[0]);
  },
  removeItem({ stack, model }, a) {
    model.splice(a % 6, 1);
    stack.removeItem(a % 6);
  },
  completeTransition: ({ stack }) => stack.completeTransition(),
};

export const COMMANDS = {
  ...CALLS,
  load: ({ stack }, a) => stack.get(a % 6, 'force-load'),

  /** Pushes an element again that has left, or is still leaving. */
  pushAgain(world, a, b) {
    const gone = [...world.logs.keys()].filter(({ name }) => !world.model.includes(name));
    const item = gone.at(-1 - (a % 2));
    if (!item) return;
    item.returns = (item.returns ?? 0) + 1;
    world.model.push(item.name);
    world.stack.push(item, operationFor(b));
  },
  replaceDownToItself({ stack, model }, a, b) {
    const item = stack.get(a % 6);
    if (!item) return;
    model.splice((a % 6) + 1);
    stack.replace(item, item, operationFor(b));
  },
  throwingFactory({ stack }, a) {
    const fail = () => {
      throw EXPECTED_FAILURE;
    };
    expect(() => (a % 2 ? stack.push(fail) : stack.replace(null, fail))).to.throw(EXPECTED_FAILURE);
  },

  /** An immediate push, with a call from one of the events that it causes. */
  callFromHandler(world, a, b) {
    const { stack } = world;
    const calls = Object.values(CALLS);
    const type = ['activating', 'activated', 'deactivating', 'deactivated', 'stackchange'][b % 5];
    stack.completeTransition();
    const handler = () => calls[a % calls.length](world, b, a);
    stack.addEventListener(type, handler, { once: true });
    CALLS.push(world, b, a % 2 ? 2 : 0);
    stack.removeEventListener(type, handler);
  },

  appendChild(world, a) {
    const { stack, model } = world;
    const item = Object.assign(world.create(world.newName()), { isOwnChild: true });
    const { currentItem } = stack;
    const swaps = currentItem && a % 3 === 0;
    if (swaps) currentItem.replaceWith(item);
    else stack.append(item);
    model.splice(swaps ? -1 : Infinity, 1, item.name);
  },
  insertChild(world, a) {
    const follower = world.stack.get(a % 6);
    if (!follower) return;
    const item = Object.assign(world.create(world.newName()), { isOwnChild: true });
    follower.before(item);
    world.model.splice(a % 6, 0, item.name);
  },
  removeChild({ stack, model }, a) {
    const index = a % 2 ? model.length - 1 : a % 5;
    const item = stack.get(index);
    if (!item) return;
    item.remove();
    model.splice(index, 1);
  },
  moveChildToTop({ stack, model }, a) {
    const item = stack.get(a % 4);
    if (!item) return;
    stack.append(item);
    model.push(...model.splice(a % 4, 1));
  },

  /** Puts what the current page holds into some state, as its user would. */
  use({ stack, canBeSeen }, a) {
    const item = stack.currentItem;
    if (!item || !canBeSeen) return;
    const [dialog, popover] = ['dialog', '[popover]'].map((tag) => item.querySelector(tag));
    const openDialog = () => {
      dialog.close();
      dialog.showModal();
    };
    const uses = [
      openDialog,
      () => (openDialog(), document.activeElement.blur()),
      () => popover.togglePopover?.(),
      () => item.querySelector('input').focus(),
      () => play(item.querySelector('audio')),
      () => (item.querySelector('aside').scrollTop = 5 * a),
    ];
    uses[a % uses.length]();
  },

  toggleHidden(world) {
    world.holder.hidden = world.hidden = !world.hidden;
  },
  toggleAttached({ holder }) {
    if (holder.isConnected) holder.remove();
    else document.body.append(holder);
  },
  toggleCovered({ outer }) {
    if (outer.depth > 1) outer.pop('immediate');
    else outer.push(document.createElement('p'), 'immediate');
  },

  back(world, a) {
    const { stack, model } = world;
    const { currentItem } = stack;
    const guard = [
      (event) => event.preventDefault(),
      (event) => event.waitUntil(new Promise((answer) => world.guards.push(answer))),
    ][a % 4];
    const listener = (event) => guard?.(event);
    currentItem?.addEventListener('beforeback', listener);
    const depth = stack.depth;
    world.track(stack.back());
    currentItem?.removeEventListener('beforeback', listener);
    // A request that joins a pending guard asks nobody.
    if (!guard && (world.guards.length ? stack.depth < depth : depth > 1)) model.pop();
  },
  async answerGuards(world, a) {
    const { stack, model } = world;
    const depth = stack.depth;
    for (const answer of world.guards.splice(0)) answer(a % 2 === 1);
    await frame();
    // The page that agreed goes, with any sheets or questions that were pushed over it meanwhile.
    if (a % 2 && stack.depth < depth) model.length -= depth - stack.depth;
  },

  swipeStart(world) {
    const edge = world.isSplit && world.stack.depth > 1 ? 320 : 0;
    world.pointer('pointerdown', edge + 5);
    world.pointer('pointermove', 700);
  },
  swipeEnd(world, a) {
    const { stack, model } = world;
    const { depth, busy } = stack;
    world.pointer(a % 3 ? 'pointerup' : 'pointercancel', 700);
    if (a % 3 && busy && stack.depth === depth - 1) model.pop();
  },

  toggleWidth({ holder }) {
    holder.style.width = holder.style.width ? '' : '500px';
  },
  setDetent({ stack }, a) {
    if (stack.currentItem?.dataset.stackPresent === 'sheet')
      stack.currentItem.dataset.stackDetent = a % 2;
  },
  sheetDragStart(world, a) {
    world.mouse('pointerdown', 0);
    world.mouse('pointermove', 20 * a - 200);
  },
  sheetDragEnd(world, a) {
    const { stack, model } = world;
    const { depth } = stack;
    world.mouse(a % 3 ? 'pointerup' : 'pointercancel', 0);
    if (stack.depth === depth - 1) model.pop();
  },

  microtask: () => Promise.resolve(),
  frame,
  rest: (world) => world.expectRest(),
};
