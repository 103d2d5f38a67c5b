/**
 * The type of `beforechange`, which is cancelable, and of `indexchange`. An index is -1 if there is
 * no page.
 */
export class IndexChangeEvent extends Event {
  constructor(
    type: 'beforechange' | 'indexchange',
    /** The index before the change. */
    readonly from: number,
    /** The index after it. */
    readonly to: number,
  ) {
    super(type, { cancelable: type === 'beforechange' });
  }
}

/** The user or a script has tried to go past the first or the last page. */
export class BoundaryEvent extends Event {
  constructor(
    /** The end that the step would have passed. */
    readonly edge: 'start' | 'end',
  ) {
    super('boundary');
  }
}

/** The user chose a page from a `<stack-tabs>`, whether or not it was current already. */
export class ChooseEvent extends Event {
  constructor(
    /** The index of the page that was chosen. */
    readonly index: number,
  ) {
    super('choose', { bubbles: true });
  }
}
