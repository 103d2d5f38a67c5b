import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { isOn } from '../api/attributes.js';
import { setRole, shareInternals } from '../dom/internals.js';
import { BoundaryEvent } from '../paged/events.js';
import { SwipeLayout } from '../paged/swipe-layout.js';
import { listenForSteps } from '../paged/swipe-steps.js';
import { PagedView } from './paged-view.js';
import { styles } from './swipe-view.styles.js';

/**
 * Pages side by side, moved by touch, trackpad and arrow keys. CSS `gap` spaces them.
 *
 * @tag swipe-view
 * @slot - The pages: elements, templates and `<stack-page src>`.
 * @cssprop --stack-background - The background of a page that sets none. By default `Canvas`, unless that would hide the text.
 * @cssprop [--stack-contain=content] - The CSS `contain` of each page. With `none`, `position: fixed` and `z-index` work as they do outside the view, except during a transition.
 * @cssprop [--stack-accent=LinkText] - The colour of the focus ring.
 * @fires {BoundaryEvent} boundary - The user or a script has tried to go past the first or the last page.
 */
export class SwipeView extends PagedView {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    orientation: {},
    nonInteractive: { attribute: 'non-interactive', converter: isOn },
    mouseDrag: { attribute: 'mouse-drag', converter: isOn },
  };

  /** The axis that the pages lie along. A vertical view needs a height. */
  declare orientation: 'horizontal' | 'vertical';
  /** Turns off swipes and arrow keys, so that only your code and the controls change the page. */
  declare nonInteractive: boolean;
  /** Lets a mouse swipe too. */
  declare mouseDrag: boolean;

  readonly #layout: SwipeLayout;

  constructor() {
    let layout!: SwipeLayout;
    super('swipe-view', (source) => (layout = new SwipeLayout(source)));
    this.#layout = layout;
    this.orientation = 'horizontal';
    this.nonInteractive = this.mouseDrag = false;
    setRole(shareInternals(this), 'group');
    listenForSteps(this.#layout, {
      isEnabled: () => !this.nonInteractive,
      takesMouse: () => this.mouseDrag,
      isAtEdge: (step) => !this.hasPageAt(step),
      step: (step) => this.step(step),
    });
  }

  /** Focuses the view, so that arrow keys move it. */
  override focus(options?: FocusOptions): void {
    this.#layout.strip.scroller.focus(options);
  }

  protected override step(step: number): boolean {
    if (this.hasPageAt(step)) return super.step(step);
    this.dispatchEvent(new BoundaryEvent(step < 0 ? 'start' : 'end'));
    return false;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { scroller } = this.#layout.strip;
    scroller.classList.toggle('vertical', this.orientation === 'vertical');
    scroller.classList.toggle('locked', this.nonInteractive);
    scroller.tabIndex = this.nonInteractive ? -1 : 0;
    if (changed.get('orientation')) this.#layout.realign();
  }
}
