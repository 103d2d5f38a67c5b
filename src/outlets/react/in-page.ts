import {
  createElement,
  Fragment,
  useCallback,
  useContext,
  useInsertionEffect,
  useRef,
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

/** Sets the title and other options of the page that this component is in. */
export function useStackPage(options: StackPageOptions): void {
  const { title, transition, present, detents, modalFrom, keepRunning } = options;
  const handle = usePageHandle('useStackPage');
  // The page beneath is rendered next, and stays awake if this is a sheet.
  if (present && !handle.element) handle.willPresent = present;
  // The only kind of effect that a page keeps while it sleeps.
  useInsertionEffect(
    () => handle.configure({ title, transition, present, detents, modalFrom, keepRunning }),
    [handle, title, transition, present, detents, modalFrom, keepRunning],
  );
}

/** Whether the page around this component is current, visible and at rest. */
export function usePageActive(): boolean {
  const { subscribe, isActive } = usePageHandle('usePageActive');
  return useSyncExternalStore(subscribe, isActive, () => false);
}

/** Shows its children in a `<stack-toolbar>` while the page around it is current. */
export function StackTools({ children }: { children?: ReactNode }): ReactNode {
  const [box, setBox] = useState<HTMLElement>();
  const added = useRef<HTMLElement>(undefined);
  // The box outlasts the page's sleep, so that the tools keep their state.
  const ref = useCallback((marker: HTMLElement | null) => {
    if (marker) setBox((added.current ??= addToolBox(marker)));
  }, []);
  useInsertionEffect(() => () => added.current?.remove(), []);
  return createElement(
    Fragment,
    null,
    createElement('span', { ref, hidden: true }),
    box && createPortal(children, box),
  );
}
