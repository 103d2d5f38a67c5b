import type { FailureReason } from '../api/views.js';
import { strings } from './strings.js';

export class LoadFailure extends Error {
  constructor(
    readonly reason: FailureReason,
    detail?: unknown,
  ) {
    const text = detail instanceof Error ? detail.message : String(detail);
    super(strings[reason].split('{detail}').join(text), { cause: detail });
  }
}

/** A `<stack-page>` could not load its content. */
export class LoadErrorEvent extends Event {
  /** The kind of failure. */
  declare readonly reason: FailureReason;
  /** Its message is the text that the page shows. */
  declare readonly error: Error;

  constructor(error: Error & { reason: FailureReason }) {
    super('loaderror', { bubbles: true });
    Object.assign(this, { error, reason: error.reason });
  }
}

const TIMEOUT_MS = 30_000;

/** Fails if `work` has not ended in time. */
export function withTimeout<Result>(work: Result | PromiseLike<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new LoadFailure('timeout')), TIMEOUT_MS);
    void Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
