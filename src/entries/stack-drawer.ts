import { define } from '../elements/define.js';
import { StackDrawer } from '../elements/stack-drawer.js';

define('stack-drawer', StackDrawer);

export type { StackEventMap } from '../elements/event-maps.js';
export { StackDrawer };

declare global {
  interface HTMLElementTagNameMap {
    'stack-drawer': StackDrawer;
  }
}
