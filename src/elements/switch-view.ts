import { viewStyles } from '../display/slots.styles.js';
import { SwitchLayout } from '../paged/switch-layout.js';
import { PagedView } from './paged-view.js';

/**
 * Shows one of its pages at a time, as the content of tabs does, and cross-fades between them. Each
 * page keeps its own state.
 *
 * @tag switch-view
 * @slot - The pages: elements, templates and `<stack-page src>`.
 * @cssprop [--stack-duration=300ms] - How long the cross-fade takes.
 * @cssprop [--stack-easing=cubic-bezier(.25,.8,.25,1)] - The easing of the cross-fade.
 * @cssprop --stack-background - The background of a page that sets none. By default `Canvas`, unless that would hide the text.
 * @cssprop [--stack-contain=content] - The CSS `contain` of each page. With `none`, `position: fixed` and `z-index` work as they do outside the view, except during a transition.
 */
export class SwitchView extends PagedView {
  static override styles = viewStyles;

  constructor() {
    super('switch-view', (source) => new SwitchLayout(source));
  }
}
