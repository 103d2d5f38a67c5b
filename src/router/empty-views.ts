import { START_OVER, type Paged, type Stack, type View } from '../api/views.js';
import { attempt } from '../checks/errors.js';
import { viewsIn } from '../dom/registry.js';
import { notesOf } from '../views/entry-notes.js';
import { innermostFirst, isStack } from '../views/nesting.js';
import { queryProperties } from './route-table.js';

/** Leaves `root` and the views in it with only what their markup gives them. No page is asked. */
export function emptyViews(root: View): void {
  // So that no page is activated only to go with the one around it.
  for (const view of innermostFirst(viewsIn(root) as View[])) {
    if (isStack(view)) emptyStack(view);
    else (view as Paged)[START_OVER]();
  }
}

function emptyStack(stack: Stack) {
  const [first] = stack.entries;
  stack.completeTransition();
  if (first && notesOf(first).isChild) {
    if (!first.properties) return void stack.popToIndex(0, 'immediate');
    const properties = first.properties.query ? { params: {}, ...queryProperties('/') } : {};
    return void stack.replace(null, [{ item: first.source, properties }], 'immediate');
  }
  stack.clear('immediate');
  const { initialItem } = stack;
  if (initialItem) attempt(() => stack.pushItems([initialItem].flat(), 'immediate'));
}
