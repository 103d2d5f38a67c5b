import { define } from '../elements/define.js';
import { StackIndicator } from '../elements/stack-indicator.js';

define('stack-indicator', StackIndicator);

export { StackIndicator };

declare global {
  interface HTMLElementTagNameMap {
    'stack-indicator': StackIndicator;
  }
}
