import { rootsIn } from '../../dom/search.js';
import { isElement } from '../../dom/tree.js';

/** Each transition that is cancelled may start one further in. */
const MAX_NESTING = 20;

/** Those of one tree. A shadow root in it has its own. */
export function animationsIn(root: ParentNode): Animation[] {
  return isElement(root)
    ? Element.prototype.getAnimations.call(root, { subtree: true })
    : (root as ShadowRoot).getAnimations();
}

/** Under `transition: all`, an element would be slow to follow its page, and could not take focus. */
export function skipVisibilityTransitions(item: HTMLElement): void {
  const roots = [...rootsIn(item)];
  const isForVisibility = (animation: Animation) =>
    (animation as CSSTransition).transitionProperty === 'visibility';
  for (let depth = 0; depth < MAX_NESTING; depth++) {
    const transitions = roots.flatMap(animationsIn).filter(isForVisibility);
    if (!transitions.length) return;
    for (const transition of transitions) transition.cancel();
  }
}
