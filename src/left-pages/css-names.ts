/** The names that CSS gives to elements, which the whole document shares. */

import { STATUS_ATTRIBUTE } from '../api/attributes.js';
import type { View } from '../api/views.js';
import { tagOf } from '../dom/registry.js';
import { addRules } from '../dom/sheets.js';
import { wrapMethod } from '../dom/wrap-method.js';

const LEFT = `:is([${STATUS_ATTRIBUTE}=inactive],[${STATUS_ATTRIBUTE}=deactivating])`;

const withAnchorRule = new WeakSet<Node>();
const withTransitionRule = new WeakSet<Node>();

/** A name that is used twice aborts a view transition. */
function scopeTransitionNames(root: Document) {
  const scope = (transition?: ViewTransition | null) => {
    if (!transition) return;
    // Only for this long, since the rule has a whole page restyled at each change of its status.
    const remove = addRules(root, `${LEFT},${LEFT} *{view-transition-name:none!important}`);
    // eslint-disable-next-line project/browser-floor -- not reached without view transitions
    transition.finished.then(remove, remove);
  };
  wrapMethod(root, 'startViewTransition', (start, args) => {
    const transition = start(...args) as ViewTransition;
    scope(transition);
    return transition;
  });
  // eslint-disable-next-line project/browser-floor -- not fired without view transitions
  root.defaultView?.addEventListener('pageswap', (event) => scope(event.viewTransition));
}

export function scopeCssNames(view: View): void {
  const { ownerDocument } = view;
  if ('startViewTransition' in ownerDocument && !withTransitionRule.has(ownerDocument)) {
    withTransitionRule.add(ownerDocument);
    scopeTransitionNames(ownerDocument);
  }
  // A popover takes the last anchor of a name, and only here are later pages laid out.
  const root = view.getRootNode() as Document | ShadowRoot;
  const hasAnchors = 'anchorScope' in view.style && !!root.adoptedStyleSheets;
  if (hasAnchors && tagOf(view) === 'swipe-view' && !withAnchorRule.has(root)) {
    withAnchorRule.add(root);
    addRules(root, `${LEFT}{anchor-scope:all}`);
  }
}
