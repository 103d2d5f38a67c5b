import { viewStyles } from '../display/slots.styles.js';
import { SwitchLayout } from '../paged/switch-layout.js';
import { PagedView } from './paged-view.js';

/**
 * Shows one of several destinations, cross-faded. Each keeps its own state.
 *
 * @tag switch-view
 * @slot - The pages: elements, templates and `<stack-page src>`.
 * @cssprop [--stack-duration=300ms] - How long the cross-fade takes.
 * @cssprop [--stack-easing=cubic-bezier(.25,.8,.25,1)] - The easing of the cross-fade.
 * @cssprop --stack-background - The background of a page that sets none. By default `Canvas`, unless that would hide the text.
 * @cssprop [--stack-contain=content] - `none` lifts containment, so that at rest `fixed` and `z-index` mean what they do outside.
 */
export class SwitchView extends PagedView {
  static override styles = viewStyles;

  constructor() {
    super('switch-view', (source) => new SwitchLayout(source));
  }
}
