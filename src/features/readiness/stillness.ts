import { rootsIn } from '../../dom/search.js';
import { animationsIn } from './animations.js';
import { afterRest } from './rest.js';

/** Each change of a ready page is laid out and painted, so one that goes on changing is given up. */
const MAX_CHANGES = 20;
const ANY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };
const SVG_ANIMATION = 'animate,animateTransform,animateMotion';

/** One that ends is left to run, since the app may be waiting for that. */
function isEndless({ playState, playbackRate, effect }: Animation): boolean {
  return playState === 'running' && !!playbackRate && effect?.getTiming().iterations === Infinity;
}

function stopAnimations(root: ParentNode, signal: AbortSignal) {
  for (const animation of animationsIn(root).filter(isEndless)) {
    // After `pause()`, CSS could never pause or play it again.
    const { playbackRate } = animation;
    animation.playbackRate = 0;
    signal.addEventListener('abort', () => (animation.playbackRate ||= playbackRate));
  }
  for (const { ownerSVGElement: svg } of root.querySelectorAll<SVGElement>(SVG_ANIMATION)) {
    if (!svg || svg.animationsPaused()) continue;
    svg.pauseAnimations();
    signal.addEventListener('abort', () => svg.unpauseAnimations());
  }
}

interface Keeper {
  /** Whether the user could reach something in the page as it is now. */
  isExposed: () => boolean;
  giveUp: () => void;
}

/** Stops a page's animations until `signal` aborts, and gives it up if it will not keep still. */
export function holdStill(
  item: HTMLElement,
  { isExposed, giveUp }: Keeper,
  signal: AbortSignal,
): void {
  let changes = 0;
  let callOff: (() => void) | undefined;
  const observer = new MutationObserver(() => (callOff ??= afterRest(look)));
  function look() {
    callOff = undefined;
    if (changes++ > MAX_CHANGES || isExposed()) return giveUp();
    for (const root of rootsIn(item)) {
      observer.observe(root, ANY_CHANGE);
      // The top layer is outside every clip.
      root.addEventListener('beforetoggle', onToggle, { capture: true, signal });
      stopAnimations(root, signal);
    }
  }
  const onToggle = (event: Event) => Reflect.get(event, 'newState') === 'open' && giveUp();
  item.addEventListener('beforetoggle', onToggle, { capture: true, signal });
  callOff = afterRest(look);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    callOff?.();
  });
}
