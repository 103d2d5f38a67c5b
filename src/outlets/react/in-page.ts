import {
  createElement,
  Fragment,
  useCallback,
  useContext,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { outsideOutlet } from '../errors.js';
import { addToolBox, type PageHandle, type StackPageOptions } from '../page-handle.js';
import { PageContext } from './page.js';

function usePageHandle(hook: string): PageHandle {
  const handle = useContext(PageContext);
  if (!handle) throw outsideOutlet(hook, 'StackOutlet> or <StackRoutes');
  return handle;
}

/** Sets the title, transition and presentation of the page that this component is in. */
export function useStackPage(options: StackPageOptions): void {
  const { title, transition, present } = options;
  const handle = usePageHandle('useStackPage');
  useLayoutEffect(
    () => handle.configure({ title, transition, present }),
    [handle, title, transition, present],
  );
}

/** Whether the page around this component is current, in view and at rest. */
export function usePageActive(): boolean {
  const { subscribe, isActive } = usePageHandle('usePageActive');
  return useSyncExternalStore(subscribe, isActive, () => false);
}

/** Shows its children in a `<stack-toolbar>` while the page around it is current. */
export function StackTools({ children }: { children?: ReactNode }): ReactNode {
  const [box, setBox] = useState<HTMLElement>();
  const ref = useCallback((marker: HTMLElement) => {
    const added = addToolBox(marker);
    setBox(added);
    return () => added.remove();
  }, []);
  return createElement(
    Fragment,
    null,
    createElement('span', { ref, hidden: true }),
    box && createPortal(children, box),
  );
}
