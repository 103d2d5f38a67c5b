import { isBlockingSheet, whenSheetsLoaded } from '../fetching/style-sheets.js';

export const SHEETS = 'style,link[rel~=stylesheet i]';

type SheetOwner = Element & Partial<LinkStyle>;

/** The same for two elements that give the same sheet. Their addresses must be absolute. */
export function keyOfSheet(sheet: Element): string {
  const source = sheet.getAttribute('href') ?? sheet.textContent;
  return [source, ...['rel', 'media', 'title'].map((name) => sheet.getAttribute(name))].join();
}

/** The style sheets that pages have been served with. One that several pages have is there once. */
export class PageSheets {
  readonly #owners = new Map<string, SheetOwner>();
  readonly #loading = new WeakMap<Element, Promise<unknown>>();
  readonly #turnedOff = new WeakSet<Element>();

  /** Notes a sheet that is in the document already. */
  claim(key: string, owner: Element): void {
    this.#owners.set(key, owner);
  }

  /** Adds those of `sheets` that the document lacks, each in its place. Resolves once all have loaded. */
  add(sheets: Element[]): Promise<unknown> {
    const keys = sheets.map(keyOfSheet);
    const ownersOf = (some: string[]) => some.flatMap((key) => this.#owners.get(key) ?? []);
    for (const [index, sheet] of sheets.entries()) {
      if (this.#owners.has(keys[index]!)) continue;
      const before = ownersOf(keys.slice(0, index)).findLast(({ isConnected }) => isConnected);
      const after = ownersOf(keys.slice(index)).find(({ isConnected }) => isConnected);
      if (before) before.after(sheet);
      else if (after) after.before(sheet);
      else document.head.append(sheet);
      this.#owners.set(keys[index]!, sheet);
      if (isBlockingSheet(sheet)) this.#loading.set(sheet, whenSheetsLoaded([sheet]));
    }
    return Promise.all(ownersOf(keys).flatMap((owner) => this.#loading.get(owner) ?? []));
  }

  /** Leaves only the sheets `inUse` in force, and only those that are `kept` in the document. */
  update(inUse: Set<string>, kept: Set<string>): void {
    for (const [key, owner] of this.#owners) {
      this.turn(owner, inUse.has(key));
      if (kept.has(key)) continue;
      owner.remove();
      this.#owners.delete(key);
    }
  }

  /** On the sheet and not its element, which would load it again. One that the site has disabled stays so. */
  turn(owner: SheetOwner, on: boolean): void {
    const { sheet } = owner;
    if (!sheet) return;
    if (on && this.#turnedOff.delete(owner)) sheet.disabled = false;
    if (on || sheet.disabled) return;
    this.#turnedOff.add(owner);
    sheet.disabled = true;
  }
}
