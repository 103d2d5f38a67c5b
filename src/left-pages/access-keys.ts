import type { Belongings } from './belongings.js';
import { Held } from './held.js';

const WITH_KEY = '[accesskey]:not([accesskey=""])';

const held = new Held('beneath');
const keys = new WeakMap<Element, string>();

function takeKey(element: Element) {
  keys.set(element, element.getAttribute('accesskey')!);
  // Emptied, so that it shows if the app removes it.
  element.setAttribute('accesskey', '');
  held.add(element, () => {
    if (element.getAttribute('accesskey') === '')
      element.setAttribute('accesskey', keys.get(element)!);
  });
}

/** A browser presses an element by its access key even if it cannot be seen. */
export const accessKeys: Belongings = {
  from: 'beneath',
  giveUp: (_page, search) => search(WITH_KEY).forEach(takeKey),
  giveBack: (page) => held.giveBack(page),
  follow: (records) => new Set(held.findNew(records, WITH_KEY)).forEach(takeKey),
};
