import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { frames, LIFECYCLE, statusOf, until } from '../support/helpers.js';
import { drag, hasTouch, mouse, mouseDrag, touch } from '../support/input.js';

// MODEL_OPERATIONS and MODEL_SEED, from the environment.
const { operations = 500, seed = 1 } = window.modelSettings;

/** A swipe or switch view, and the plain list and index that it has to equal. */
class World {
  names = [];
  index = -1;
  refuses = false;
  logs = new Map();
  serial = 0;

  constructor(tag, dir) {
    this.view = document.body.appendChild(document.createElement(tag));
    Object.assign(this.view, {
      dir,
      mouseDrag: true,
      style: 'width: 400px; height: 200px; gap: 10px; --stack-duration: 8ms',
    });
    this.view.addEventListener('beforechange', (event) => this.refuses && event.preventDefault());
    this.view.addEventListener('indexchange', ({ to }) => (this.told = to));
    for (const [step, type] of LIFECYCLE.entries()) {
      this.view.addEventListener(type, ({ item }) =>
        this.logs.set(item, (this.logs.get(item) ?? '') + step),
      );
    }
  }

  childOf(name) {
    return this.view.querySelector(`[data-name=${name}]`);
  }

  /** The current page stays current. If it has gone, the one at its index takes over. */
  edit(change) {
    const current = this.names[this.index];
    change(this.names);
    const kept = this.names.indexOf(current);
    this.index = kept < 0 ? Math.min(Math.max(this.index, 0), this.names.length - 1) : kept;
  }

  insert(position, flavour) {
    const name = `p${this.serial++}`;
    const policy = ['', '', 'lazy', 'while-current', 'nearby'][flavour % 5];
    const child = document.createElement(policy ? 'template' : 'div');
    child.innerHTML = policy ? `<div>${name}</div>` : name;
    Object.assign(child.dataset, { name }, policy && { stackLoad: policy });
    this.view.insertBefore(
      child,
      position < this.names.length ? this.childOf(this.names[position]) : null,
    );
    this.edit((names) => names.splice(position, 0, name));
  }

  select(index) {
    if (this.names[index] && !this.refuses) this.index = index;
  }

  async expectRest() {
    const { view, names, index } = this;
    const isShown = !view.hidden && index >= 0;
    const offset = () => Math.abs(view.currentItem.getBoundingClientRect().left);
    const awake = () =>
      [...this.logs.keys()].filter((item) => statusOf(item) && statusOf(item) !== 'inactive');
    expect([view.count, view.currentIndex], 'count and index').to.eql([names.length, index]);
    await until(() =>
      isShown ? statusOf(view.currentItem) === 'active' && offset() < 1.5 : !awake().length,
    );
    expect([view.currentIndex, this.told ?? -1, view.currentItem?.textContent]).to.eql([
      index,
      index,
      names[index],
    ]);
    expect(awake().length, 'pages that are not inactive').to.equal(Number(isShown));
    for (const [item, log] of this.logs) expect(log, item.textContent).to.match(/^(0123)*(01|4)?$/);
    if (isShown)
      expect(
        view.currentItem.contains(document.elementFromPoint(150, 100)),
        'takes input',
      ).to.equal(true);
  }
}

const EDITS = {
  append: (world, a) => world.insert(world.names.length, a),
  prepend: (world, a) => world.insert(0, a),
  insert: (world, a, b) => world.insert(b % (world.names.length + 1), a),
  remove(world, a) {
    if (!world.names.length) return;
    const position = a % world.names.length;
    world.childOf(world.names[position]).remove();
    world.edit((names) => names.splice(position, 1));
  },
  moveToEnd(world, a) {
    if (!world.names.length) return;
    const position = a % world.names.length;
    world.view.append(world.childOf(world.names[position]));
    world.edit((names) => names.push(...names.splice(position, 1)));
  },
};

const COMMANDS = {
  ...EDITS,
  select(world, a) {
    if (!world.names.length) return;
    world.view.setCurrentIndex(a % world.names.length);
    world.select(a % world.names.length);
  },
  step(world, a) {
    world.view[a % 2 ? 'incrementCurrentIndex' : 'decrementCurrentIndex']();
    world.select(world.index + (a % 2 ? 1 : -1));
  },
  editFromHandler(world, a, b) {
    const { view, names } = world;
    const index = a % names.length;
    if (!names.length || index === world.index || world.refuses) return;
    const edits = Object.values(EDITS);
    world.select(index);
    view.addEventListener('indexchange', () => edits[b % edits.length](world, a, b), {
      once: true,
    });
    view.setCurrentIndex(index);
  },
  load: ({ view }, a) => view.get(a % 6, 'force-load'),
  toggleRefusing: (world, a) => (world.refuses = !(a % 3)),
  resize: ({ view }, a) => (view.style.width = `${380 + a}px`),
  hide: ({ view }, a) => (view.hidden = !(a % 3)),
  frame: () => new Promise(requestAnimationFrame),
  rest: (world) => world.expectRest(),

  /** With real input, and a page added at one end under the pointer. */
  async swipe(world, a, b) {
    const { view } = world;
    const step = a % 2 ? 1 : -1;
    if (view.localName !== 'swipe-view' || view.hidden || !world.names[world.index + step]) return;
    await world.expectRest();
    // The view hears of a new size in the next frame, and then comes to rest.
    await frames();
    const goesLeft = step > 0 === (view.dir === 'ltr');
    const [from, to] = (goesLeft ? [340, 40] : [40, 340]).map((x) => [x, 100]);
    const byFinger = hasTouch && b % 2;
    await (byFinger ? drag : mouseDrag)(from, to);
    if (a % 3) EDITS[a % 3 === 1 ? 'append' : 'prepend'](world, b);
    await new Promise(requestAnimationFrame);
    await (byFinger ? touch('End', [], 300) : mouse('up', to));
    world.select(world.index + step);
    await until(() => view.currentIndex === world.index);
    await world.expectRest();
  },
};

const names = [...Object.keys(COMMANDS), 'append', 'append', 'select'];
const scripts = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(29), fc.nat(29)), {
  maxLength: 60,
  size: 'max',
});

async function play(tag, dir, script) {
  const world = new World(tag, dir);
  try {
    for (const [name, a, b] of script) {
      const result = COMMANDS[name](world, a, b);
      if (result instanceof Promise) await result;
      // Edits that are taken in together have one index between them, which the plain list does not follow.
      expect(world.view.currentIndex, name).to.equal(world.index);
    }
    await world.expectRest();
  } finally {
    world.view.remove();
  }
}

for (const tag of ['swipe-view', 'switch-view']) {
  describe(`a ${tag} against a plain index`, () => {
    it(`agrees over ${operations} random operations, seed ${seed}`, async function () {
      this.timeout(0);
      let played = 0;
      const property = fc.asyncProperty(fc.constantFrom('ltr', 'rtl'), scripts, (dir, script) => {
        played += script.length;
        return play(tag, dir, script);
      });
      for (let batch = 0; played < operations; batch++) {
        await fc.assert(property, {
          seed: seed * 100_000 + batch,
          numRuns: 5,
          includeErrorInReport: true,
          // Shrinking a script that never comes to rest could take an hour.
          interruptAfterTimeLimit: 120_000,
          markInterruptAsFailure: true,
        });
      }
    });
  });
}
