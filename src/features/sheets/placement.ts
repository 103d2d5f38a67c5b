import { matches } from '../../dom/members.js';
import { isElement, pathFrom, windowOf } from '../../dom/tree.js';

const isPositioned = (element: Element) => getComputedStyle(element).position !== 'static';
const isLength = (inset: string) => !!inset && inset !== 'auto';

/** How far each inner edge of `holder` is from the same edge of the document's first screen. */
function edgesOf(holder: HTMLElement) {
  const { documentElement, scrollingElement } = holder.ownerDocument;
  const { scrollX, scrollY } = windowOf(holder);
  const box = holder.getBoundingClientRect();
  const style = getComputedStyle(holder);
  const scrollsItself = holder !== scrollingElement;
  const x = scrollX - (scrollsItself ? holder.scrollLeft : 0);
  const y = scrollY - (scrollsItself ? holder.scrollTop : 0);
  const screen = scrollingElement ?? documentElement;
  return {
    left: x + box.left + parseFloat(style.borderLeftWidth),
    top: y + box.top + parseFloat(style.borderTopWidth),
    right: x + box.right - parseFloat(style.borderRightWidth) - screen.clientWidth,
    bottom: y + box.bottom - parseFloat(style.borderBottomWidth) - screen.clientHeight,
  };
}

/**
 * In the top layer, `position: absolute` counts from the document's first screen, and no longer
 * from a positioned ancestor such as `<body>`. This makes up the difference for a raised element.
 */
export class Placement {
  readonly #element: HTMLElement;
  readonly #holder: HTMLElement;
  /** Unlike a style, it adds to the element's own `translate` and starts no CSS transition. */
  readonly #shift: Animation;

  /** Returns nothing if no ancestor of `element` is positioned. */
  static keep(element: HTMLElement): Placement | undefined {
    const holder = pathFrom(element).slice(1).filter(isElement).find(isPositioned);
    return holder && new Placement(element, holder);
  }

  private constructor(element: HTMLElement, holder: HTMLElement) {
    this.#element = element;
    this.#holder = holder;
    this.#shift = element.animate(null, { fill: 'both', composite: 'add' });
    this.#shift.persist();
    // Popper asks the first and Floating UI the second, and both must count from the holder.
    // Engines differ on the first in the top layer.
    const { body, documentElement } = element.ownerDocument;
    const offsetParent = holder === documentElement ? body : holder;
    Object.defineProperties(element, {
      offsetParent: { configurable: true, get: () => (this.#isAbsolute ? offsetParent : null) },
      matches: {
        configurable: true,
        value: (selector: string) =>
          // eslint-disable-next-line project/browser-floor -- it is compared, and not used
          !(selector === ':popover-open' && this.#isAbsolute) && matches(element, selector),
      },
    });
  }

  get #isAbsolute(): boolean {
    return getComputedStyle(this.#element).position === 'absolute';
  }

  /** To be called when the element has been placed anew, or its holder may have moved. */
  update(): void {
    const frame = this.#isAbsolute ? this.#measureShift() : {};
    (this.#shift.effect as KeyframeEffect).setKeyframes([frame, frame]);
  }

  #measureShift(): Keyframe {
    const { style } = this.#element;
    const { left, top, right, bottom } = edgesOf(this.#holder);
    const x = isLength(style.right) && !isLength(style.left) ? right : left;
    const y = isLength(style.bottom) && !isLength(style.top) ? bottom : top;
    return x || y ? { translate: `${x}px ${y}px` } : {};
  }

  end(): void {
    this.#shift.cancel();
    for (const name of ['offsetParent', 'matches']) Reflect.deleteProperty(this.#element, name);
  }
}
