import { getContext, onMount } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { toStore } from 'svelte/store';
import { outsideOutlet } from '../errors.js';
import { addToolBox, type StackPageOptions } from '../page-handle.js';
import { Pages } from './pages.js';

function usePages(caller: string): Pages {
  const pages = getContext<Pages>(Pages);
  if (!pages) throw outsideOutlet(caller, 'StackOutlet');
  return pages;
}

/** Sets the title, transition and presentation of the page that this component is in. */
export function useStackPage(options: StackPageOptions | (() => StackPageOptions)): void {
  const pages = usePages('useStackPage');
  const handle = pages.currentHandle;
  const store = toStore(() => ({ ...(typeof options === 'function' ? options() : options) }));
  onMount(() => {
    let undo: (() => void) | undefined;
    const unsubscribe = store.subscribe((latest) => {
      // While the next route is rendered, `page` is that route's already.
      if (!handle.isCurrent) return;
      undo?.();
      undo = pages.configure(handle, latest);
    });
    return () => (unsubscribe(), undo?.());
  });
}

/** Whether the page around this component is current, visible and at rest. */
export function usePageActive(): { readonly current: boolean } {
  const { subscribe, isActive } = usePages('usePageActive').currentHandle;
  const track = createSubscriber(subscribe);
  return {
    get current() {
      track();
      return isActive();
    },
  };
}

/** Moves `tools` to where a toolbar finds them. Returns how to undo it. */
export function lendTools(tools: Element): () => void {
  const box = addToolBox(tools);
  box.append(tools);
  return () => box.remove();
}
