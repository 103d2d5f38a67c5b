/** A browser draws without a clip, mask or paint that it finds in a page that is not rendered. */

import type { View } from '../../api/views.js';
import { idOf } from '../../dom/members.js';
import { watchViews } from '../../dom/registry.js';
import { isVisible } from '../../dom/support.js';
import { whenAdded } from '../../plugins/when-added.js';
import { viewsAround } from '../../views/nesting.js';
import { inTheWay } from './in-the-way.js';

const RESOURCES = 'clipPath,mask,pattern,filter,marker,linearGradient,radialGradient';

/** Each resource that goes without its id for now. */
const lent = new Map<Element, string>();
/** The trees that are to be looked at before the next frame. Ids are a tree's, not a view's. */
const due = new Set<ParentNode>();

const isDrawn = (resource: Element) => isVisible(resource.closest('svg') ?? resource);

/** The resources in views that come before the first visible one of their id. */
function lendersIn(root: ParentNode): Map<Element, string> {
  const byId = new Map<string, Element[]>();
  for (const resource of root.querySelectorAll(RESOURCES)) {
    const id = idOf(resource) ?? lent.get(resource);
    if (id && !byId.get(id)?.push(resource)) byId.set(id, [resource]);
  }
  const lenders = new Map<Element, string>();
  for (const [id, namesakes] of byId) {
    if (namesakes.length < 2) continue;
    for (const resource of inTheWay(namesakes, isDrawn)) {
      if (viewsAround(resource).length) lenders.set(resource, id);
    }
  }
  return lenders;
}

function review(root: ParentNode) {
  due.delete(root);
  const lenders = lendersIn(root);
  for (const [resource, id] of lent) {
    const isElsewhere = resource.isConnected && resource.getRootNode() !== root;
    if (lenders.has(resource) || isElsewhere) continue;
    lent.delete(resource);
    // Its owner may have given it another.
    resource.id ||= id;
  }
  for (const [resource, id] of lenders) {
    lent.set(resource, id);
    resource.removeAttribute('id');
  }
}

/** For as long as a later resource with the same id is on show. */
export function lendIdsToGraphics(view: View, signal: AbortSignal): void {
  const root = view.getRootNode() as ParentNode;
  const schedule = () => {
    if (!due.has(root)) globalThis.requestAnimationFrame?.(() => review(root));
    due.add(root);
  };
  let isWatching = false;
  const onResource = () => {
    schedule();
    // A view that has never held one pays nothing on a change of page.
    if (isWatching) return;
    isWatching = true;
    watchViews(view, schedule, signal);
    signal.addEventListener('abort', schedule);
  };
  // With `[id]` first, the search of a large page takes a sixth of the time.
  whenAdded(view, `[id]:is(${RESOURCES})`, onResource, signal);
}
