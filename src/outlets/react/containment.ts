import { Component, createElement, Suspense, type ReactNode } from 'react';
import type { PageHandle } from '../page-handle.js';
import { portalNodesOf } from './internals.js';

/** How often React looks again at a current page that is suspended. */
const RETRY_MS = 100;

/**
 * A fallback that suspends hands the wait on to the app's own boundary. That one does not hear of the
 * page's promise, so this wakes it.
 */
function HandOn(): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how a component suspends
  throw new Promise((resolve) => setTimeout(resolve, RETRY_MS));
}

interface Props {
  handle: PageHandle;
  isCurrent: boolean;
  /** A boundary would change how the server streams the page, and what it does with an error. */
  isServed: boolean;
  children?: ReactNode;
}

interface State {
  failure?: { error: unknown };
  wasCurrent?: boolean;
}

/** Keeps a covered page's errors and waits from the app. Those of the current page pass through. */
export class Containment extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  /** A page that has failed while it was covered is tried again, and then fails in the open. */
  static getDerivedStateFromProps({ isCurrent }: Props, { wasCurrent, failure }: State): State {
    return { wasCurrent: isCurrent, failure: isCurrent && !wasCurrent ? undefined : failure };
  }

  override componentDidMount(): void {
    this.props.handle.findPortals = () => portalNodesOf(this);
  }

  override componentWillUnmount(): void {
    this.props.handle.findPortals = undefined;
  }

  override render(): ReactNode {
    const { isCurrent, isServed, children } = this.props;
    const { failure } = this.state;
    if (failure && isCurrent) throw failure.error;
    if (failure) return null;
    return isServed
      ? children
      : createElement(Suspense, { fallback: isCurrent && createElement(HandOn) }, children);
  }
}
