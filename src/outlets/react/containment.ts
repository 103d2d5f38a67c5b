import { Component, type ReactNode } from 'react';

interface Props {
  isCurrent: boolean;
  children?: ReactNode;
}

interface State {
  failure?: { error: unknown };
  wasCurrent?: boolean;
}

/** Keeps the errors of a page beneath a sheet from the app. Those of the current page pass through. */
export class Containment extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  /** A page that has failed while it was covered is tried again, and then fails in the open. */
  static getDerivedStateFromProps({ isCurrent }: Props, { wasCurrent, failure }: State): State {
    return { wasCurrent: isCurrent, failure: isCurrent && !wasCurrent ? undefined : failure };
  }

  override render(): ReactNode {
    const { isCurrent, children } = this.props;
    const { failure } = this.state;
    if (failure && isCurrent) throw failure.error;
    return failure ? null : children;
  }
}
