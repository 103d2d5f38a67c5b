/** Notes that one document leaves for the next in its tab. */

/** A frame shares the storage of its tab, but goes its own way. */
const keyOf = (name: string) => `stack-view-${name}${top === self ? '' : '-frame'}`;

/** Empty if there are none, and undefined if storage is blocked. */
export function readSession<Notes>(name: string): Partial<Notes> | undefined {
  try {
    return Object(JSON.parse(sessionStorage.getItem(keyOf(name))!)) as Partial<Notes>;
  } catch {
    return undefined;
  }
}

export function writeSession(name: string, notes: object): void {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(notes));
  } catch {
    // The storage is full or blocked, so the next document knows less.
  }
}
