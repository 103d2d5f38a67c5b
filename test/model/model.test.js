import fc from 'fast-check';
import { COMMANDS, World } from './world.js';

// MODEL_OPERATIONS and MODEL_SEED, from the environment.
const { operations = 3000, seed = 1 } = window.modelSettings;
const SCRIPT_LENGTH = 50;
const STUCK_MS = 30_000;

const small = fc.nat(29);
// Pushes are listed again so that stacks grow, and so is using a page.
const names = [...Object.keys(COMMANDS), 'push', 'push', 'appendChild', 'use', 'use', 'use'];
const scripts = fc.array(fc.tuple(fc.constantFrom(...names), small, small), {
  maxLength: 2 * SCRIPT_LENGTH,
  size: 'max',
});
const settings = fc.record({
  keepAlive: fc.constantFrom(null, null, 1, 3),
  // Sheets, dialogs, full pages, a split view and shared elements.
  presents: fc.boolean(),
  transition: fc.constantFrom('slide', 'slide', 'fade', 'none'),
});

/** Turns a wait that never ends into a failure that says what was waited for. */
async function within(world, step, promise) {
  let timer;
  const stuck = new Promise((_, reject) => {
    const fail = () => reject(new Error(`Stuck at ${step}; busy is ${world.stack.busy}.`));
    timer = setTimeout(fail, STUCK_MS);
  });
  await Promise.race([promise, stuck]).finally(() => clearTimeout(timer));
}

async function play(setting, script) {
  const world = new World(setting);
  try {
    for (const [name, a, b] of script) {
      const result = COMMANDS[name](world, a, b);
      if (result instanceof Promise) await within(world, name, result);
    }
    await within(world, 'the end', world.end());
  } finally {
    world.pointer('pointercancel', 0);
    world.mouse('pointercancel', 0);
    world.holder.remove();
  }
}

/** Shrunk scripts that once failed, by what was wrong. */
const REGRESSIONS = {
  'a popped child is hidden after a time in which there was none': [
    { transition: 'fade' },
    // prettier-ignore
    [
      ['replace', 9, 2], ['appendChild', 15], ['pop', 5, 25], ['push', 24, 20], ['pushAgain', 6, 28],
      ['push', 0, 3], ['insertChild', 27], ['toggleCovered'], ['moveChildToTop', 26],
      ['toggleCovered'], ['pop', 26, 23],
    ],
  ],
  'a drag whose press is cancelled as it begins is let go': [
    { presents: true, transition: 'slide' },
    [
      ['push', 0, 0],
      ['push', 0, 0],
      ['push', 0, 0],
      ['sheetDragStart', 0],
      ['replace', 1, 0],
      ['sheetDragStart', 4],
    ],
  ],
  'a stack that is narrowed and widened again while it is covered is split': [
    { presents: true, transition: 'slide' },
    [
      ['frame'],
      ['toggleWidth'],
      ['toggleCovered'],
      ['frame'],
      ['push', 0, 0],
      ['toggleWidth'],
      ['toggleCovered'],
      ['push', 1, 0],
    ],
  ],
  'a sheet that is moved to the top is the uppermost modal': [
    { presents: true, transition: 'slide' },
    [
      ['push', 0, 0],
      ['push', 0, 0],
      ['push', 17, 0],
      ['moveChildToTop', 23, 0],
    ],
  ],
  'a page that is covered before its stack is seen to be shown loses focus': [
    { transition: 'slide' },
    [
      ['toggleHidden'],
      ['toggleAttached'],
      ['toggleAttached'],
      ['toggleHidden'],
      ['push', 0, 0],
      ['use', 0],
      ['push', 0, 0],
    ],
  ],
  'a covered child that is moved to the top is rendered': [
    { keepAlive: null, transition: 'slide' },
    [
      ['push', 0, 0],
      ['push', 0, 0],
      ['rest'],
      ['replace', 1, 16],
      ['push', 0, 0],
      ['moveChildToTop', 0, 0],
    ],
  ],
  'a stack that is hidden and shown again within one frame is active': [
    { keepAlive: null, transition: 'slide' },
    [
      ['frame'],
      ['frame'],
      ['toggleCovered'],
      ['toggleHidden'],
      ['toggleCovered'],
      ['toggleHidden'],
      ['push', 0, 0],
    ],
  ],
  'swapping a child that was pushed again replaces the top': [
    { keepAlive: null, transition: 'slide' },
    [
      ['appendChild', 0, 0],
      ['replace', 2, 0],
      ['removeItem', 0, 0],
      ['push', 0, 0],
      ['pushAgain', 7, 0],
      ['appendChild', 0, 0],
    ],
  ],
};

describe('a stack against a plain array', () => {
  it(`agrees over ${operations} random operations, seed ${seed}`, async function () {
    this.timeout(0);
    let played = 0;
    const property = fc.asyncProperty(settings, scripts, (setting, script) => {
      played += script.length;
      return play(setting, script);
    });
    for (let batch = 0; played < operations; batch++) {
      await fc.assert(property, {
        seed: seed * 100_000 + batch,
        numRuns: 20,
        includeErrorInReport: true,
        // Shrinking can take longer than all other tests together.
        interruptAfterTimeLimit: 120_000,
        markInterruptAsFailure: true,
      });
    }
  });

  for (const [name, [setting, script]] of Object.entries(REGRESSIONS))
    it(name, () => play(setting, script));
});
