import { define } from '../elements/define.js';
import { StackToolbar } from '../elements/stack-toolbar.js';

define('stack-toolbar', StackToolbar);

export { StackToolbar };

declare global {
  interface HTMLElementTagNameMap {
    'stack-toolbar': StackToolbar;
  }
}
