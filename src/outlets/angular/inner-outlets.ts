import { RouterOutlet, type ActivatedRoute, type ChildrenOutletContexts } from '@angular/router';
import { wrapMethod } from '../../dom/wrap-method.js';

function plainOutletsIn(route: ActivatedRoute, contexts: ChildrenOutletContexts): RouterOutlet[] {
  return route.children.flatMap((child) => {
    if (!child.component) return plainOutletsIn(child, contexts);
    const context = contexts.getContext(child.outlet);
    if (!(context?.outlet instanceof RouterOutlet)) return [];
    return [context.outlet, ...plainOutletsIn(child, context.children)];
  });
}

/**
 * Has each `<router-outlet>` in a page that is being left keep its content, which the router would take
 * out of the DOM. Returns what to call once the router is back, to empty those that it did not return to.
 */
export function holdInnerOutlets(
  route: ActivatedRoute,
  contexts: ChildrenOutletContexts,
): () => void {
  const held = new Map<RouterOutlet, (() => void)[]>();
  const release = (outlet: RouterOutlet) => {
    held.get(outlet)?.forEach((undo) => undo());
    held.delete(outlet);
  };
  const empty = (outlet: RouterOutlet) => (release(outlet), outlet.deactivate());
  for (const outlet of plainOutletsIn(route, contexts)) {
    held.set(outlet, [
      wrapMethod(outlet, 'detach', () => null),
      wrapMethod(outlet, 'attach', () => release(outlet)),
      wrapMethod(outlet, 'activateWith', (activate, args) => (empty(outlet), activate(...args))),
    ]);
  }
  return () => [...held.keys()].forEach(empty);
}
