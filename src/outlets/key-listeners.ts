/** The key listeners that a page has put on `window` or `document` do not fire while it is left. */

import { isOverlay } from '../dom/overlays.js';
import { wrapMethod } from '../dom/wrap-method.js';

/** Says whether the page that has added a listener is awake. */
export type Owner = () => boolean;

interface Gate {
  listener: EventListener;
  /** For each page that has added it, whether that is awake. */
  owners: Set<Owner>;
}

const gates = new WeakMap<object, Gate>();
let isWrapped = false;

/** The owner of a listener that is the app's, and no page's. */
export const always: Owner = () => true;

/** A UI kit may have one listener for the overlays of all pages, which the first page has added. */
function isForOverlay(event: Event): boolean {
  const isClosingKey = (event as KeyboardEvent).key === 'Escape';
  return (
    isClosingKey && event.composedPath().some((node) => isOverlay(node, 'kit-modal', 'kit-popup'))
  );
}

function createGate(given: EventListenerOrEventListenerObject): Gate {
  const owners = new Set<Owner>();
  function listener(this: unknown, event: Event) {
    if (![...owners].some((isAwake) => isAwake()) && !isForOverlay(event)) return;
    if ('handleEvent' in given) given.handleEvent(event);
    else given.call(this, event);
  }
  return { listener, owners };
}

const isForKeys = (type: unknown) => /^key(down|up|press)$/.test(String(type));

/** `currentOwner` says whose code is running, if the framework knows. */
export function gateKeyListeners(currentOwner: () => Owner | undefined): void {
  if (isWrapped || !globalThis.document) return;
  isWrapped = true;
  for (const target of [window, document]) {
    wrapMethod(target, 'addEventListener', (add, [type, given, ...rest]) => {
      const listener = given as EventListenerOrEventListenerObject | null;
      if (!listener || !isForKeys(type)) return add(type, given, ...rest);
      const owner = currentOwner();
      if (owner && owner !== always && !gates.has(listener))
        gates.set(listener, createGate(listener));
      const gate = gates.get(listener);
      if (owner) gate?.owners.add(owner);
      return add(type, gate?.listener ?? listener, ...rest);
    });
    wrapMethod(target, 'removeEventListener', (remove, [type, given, ...rest]) => {
      const gate = isForKeys(type) && gates.get(given as object);
      if (gate) remove(type, gate.listener, ...rest);
      return remove(type, given, ...rest);
    });
  }
}
