import { define } from '../elements/define.js';
import { SwipeView } from '../elements/swipe-view.js';

define('swipe-view', SwipeView);

export { SwipeView };
export { BoundaryEvent, IndexChangeEvent } from '../paging/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'swipe-view': SwipeView;
  }
}
