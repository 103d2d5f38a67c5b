/** The user has pulled down on an element with `data-stack-refresh`. */
export class RefreshEvent extends Event {
  constructor(
    /** Keeps the spinner visible until `work` settles. Call it before your listener's first `await`. */
    readonly waitUntil: (work: PromiseLike<unknown>) => void,
  ) {
    super('refresh', { bubbles: true });
  }
}
