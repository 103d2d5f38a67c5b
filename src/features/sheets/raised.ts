/** A sheet is in the top layer, so that no ancestor clips it. Only what is there too can be above it. */

import { isOverlay } from '../../dom/overlays.js';
import { addRules } from '../../dom/sheets.js';
import { isOpenPopover } from '../../dom/support.js';
import { Placement } from './placement.js';

const MARK = 'data-_stack-raised';
/** What the browser's own rules for a popover would change, besides its place and size. */
const KEPT = [
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [
    `margin-${side}`,
    `padding-${side}`,
    `border-${side}-style`,
    `border-${side}-width`,
  ]),
  ...['overflow-x', 'overflow-y', 'color', 'background-color'],
];

let marks = 0;

function rulesOf(holder: CSSStyleSheet | CSSGroupingRule): CSSRule[] {
  try {
    return [...holder.cssRules];
  } catch {
    // The sheet is another origin's.
    return [];
  }
}

/** A cascade layer that loses to every rule in `root`: one inside its first, as in Tailwind. */
function weakestLayerIn(root: Document | ShadowRoot): string {
  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
    for (const rule of rulesOf(sheet)) {
      const { nameList, name, layerName } = rule as Partial<
        CSSLayerStatementRule & CSSLayerBlockRule & CSSImportRule
      >;
      const first =
        nameList?.[0] ?? layerName ?? (rule.constructor.name === 'CSSLayerBlockRule' && name);
      if (first) return `${first}.stack-view`;
    }
  }
  return 'stack-view';
}

/** WebKit does not lay out what has left the top layer until one of its lengths changes. */
function layOutAgain(element: HTMLElement) {
  const nudge = element.animate({ marginTop: '1px' }, { fill: 'both', composite: 'add' });
  element.getBoundingClientRect();
  nudge.cancel();
}

/** Makes `element` a popover that looks as it did. Returns how to undo that. */
function makePopover(element: HTMLElement): () => void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const style = getComputedStyle(element);
  const kept = KEPT.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
  const selector = `[${MARK}="${++marks}"]`;
  const removeRules = addRules(
    root,
    `@layer ${weakestLayerIn(root)} {
    ${selector} { inset: auto; width: auto; height: auto; ${kept} }
    ${selector}::backdrop { display: none !important }
  }`,
  );
  element.setAttribute(MARK, `${marks}`);
  element.setAttribute('popover', 'manual');
  return () => {
    element.removeAttribute('popover');
    element.removeAttribute(MARK);
    removeRules();
  };
}

interface Hold {
  putBack: () => void;
  placement?: Placement;
}

function hold(element: HTMLElement): Hold {
  return { putBack: makePopover(element), placement: Placement.keep(element) };
}

/** Holds other people's elements in the top layer, in the order that their `z-index` gives them. */
export class Raised {
  /** Lowest first. */
  readonly #raised = new Map<HTMLElement, Hold>();

  /** `elements` are in the order of the document. Any others are put back. */
  set(elements: HTMLElement[]): void {
    const raised = this.#raised;
    const layerOf = (element: Element) => parseInt(getComputedStyle(element).zIndex) || 0;
    const isOwnLayer = (element: HTMLElement) =>
      !raised.has(element) && (element.hasAttribute('popover') || isOverlay(element, 'modal'));
    const wanted = elements
      .filter((element) => !isOwnLayer(element))
      .sort((a, b) => layerOf(a) - layerOf(b));
    for (const [element, { putBack, placement }] of raised) {
      if (wanted.includes(element)) continue;
      raised.delete(element);
      placement?.end();
      putBack();
      layOutAgain(element);
    }
    const held = [...raised.keys()];
    const firstAmiss = wanted.findIndex(
      (element, index) => element !== held[index] || !isOpenPopover(element),
    );
    // The top layer has no order but that of arrival.
    for (const element of firstAmiss < 0 ? [] : wanted.slice(firstAmiss)) {
      const itsHold = raised.get(element) ?? hold(element);
      raised.delete(element);
      raised.set(element, itsHold);
      if (isOpenPopover(element)) element.hidePopover?.();
      element.showPopover?.();
    }
    for (const { placement } of raised.values()) placement?.update();
  }
}
