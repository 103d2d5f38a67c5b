// As a whole, so that an older React gets as far as the error that names its version.
import * as React from 'react';
import { isVisible } from '../../dom/support.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import { EXIT_MS, openOverlaysAround, type OpenOverlay } from '../open-overlays.js';
import type { Outlet } from '../outlet.js';
import type { OutletPage, OutletState } from '../pages.js';

const stayingVisible = new WeakSet<Element>();

/** React hides what sleeps by `display: none`. The stack does that itself, and shows it in a swipe. */
function keepVisible(page: HTMLElement) {
  if (stayingVisible.has(page)) return;
  stayingVisible.add(page);
  wrapMethod(page.style, 'setProperty', (call, args) =>
    args[0] === 'display' && args[1] === 'none' ? undefined : call(...args),
  );
}

interface Props<Location> {
  outlet: Outlet<Location>;
  page: OutletPage<Location>;
  children?: React.ReactNode;
}

const hasBox = (element: Element) => element.getClientRects().length > 0;

type SleepProps<Location> = Props<Location> & { isAwake: boolean };

class Sleep<Location> extends React.Component<SleepProps<Location>> {
  /** The page's overlays that it has fallen asleep with. */
  #overlays: Element[] = [];

  override getSnapshotBeforeUpdate({
    isAwake: wasAwake,
  }: SleepProps<Location>): OpenOverlay[] | null {
    const { outlet, page, isAwake } = this.props;
    const { element } = outlet.handleOf(page.id);
    if (!wasAwake || isAwake || !element) return null;
    keepVisible(element);
    return openOverlaysAround(element);
  }

  override componentDidUpdate(
    _props: SleepProps<Location>,
    _state: unknown,
    open: OpenOverlay[] | null,
  ): void {
    if (open) this.#onAsleep(open);
    else if (this.props.isAwake && this.#overlays.length) this.#onAwake(this.#overlays.splice(0));
  }

  #onAsleep(open: OpenOverlay[]) {
    const { outlet, page } = this.props;
    outlet.handleOf(page.id).documentTitle = undefined;
    // The page's portals are those that React has just hidden.
    const own = open.filter(
      ({ overlay, isInPage }) => overlay.isConnected && (isInPage || !hasBox(overlay)),
    );
    this.#overlays = own.map(({ overlay }) => overlay);
    if (own.some(({ isClosing }) => !isClosing)) void outlet.unmountLeft(page.id);
  }

  /** Some kits never finish an exit that was cut short. */
  #onAwake(overlays: Element[]) {
    const { outlet, page } = this.props;
    setTimeout(() => overlays.some(isVisible) && outlet.remake(page.id), EXIT_MS);
  }

  override render(): React.ReactNode {
    const { isAwake, children } = this.props;
    return React.createElement(React.Activity, { mode: isAwake ? 'visible' : 'hidden', children });
  }
}

/** Has the effects of a page cleaned up while it is left. */
export function Sleeper<Location>({
  state,
  ...props
}: Props<Location> & { state: OutletState<Location> }): React.ReactNode {
  const { outlet, page } = props;
  // React puts off changes to what sleeps, and the content of a page has to go at once.
  const read = () => !page.isMounted || outlet.isAwake(page.id, state);
  return React.createElement(Sleep<Location>, {
    ...props,
    isAwake: React.useSyncExternalStore(outlet.subscribe, read, read),
  });
}
