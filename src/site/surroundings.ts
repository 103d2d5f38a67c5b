import { withAttribute } from '../api/attributes.js';
import { appendAll, attributesOf, contains, idOf, matches } from '../dom/members.js';
import { prepare } from '../fetching/html.js';
import { isRunnable } from '../fetching/scripts.js';
import { followAttributes } from './follow-attributes.js';
import type { PageFile } from './page-file.js';
import { keyOfSheet, PageSheets, SHEETS } from './page-sheets.js';

const FOLLOWER = `[id]${withAttribute('data-stack-follow')}`;
const DESCRIPTIONS = `head>meta:not([charset],[http-equiv],[name=referrer i]),head>link,script`;

/** What a page's own document has around the stack. */
interface Shell {
  /** Its `<html>` and `<body>`, for their attributes. */
  roots: HTMLElement[];
  /** Its `<meta>`s, `<link>`s and data blocks. */
  descriptions: Element[];
  sheets: string[];
  /** By id, each element with `data-stack-follow`. It holds its children while they are not on show. */
  followers: Map<string, HTMLElement>;
}

/** The elements outside the stack that belong to a page, and not to the layout. */
function partsOf(file: Document, stackId: string) {
  const stack = file.getElementById(stackId)!;
  const find = (selector: string) =>
    [...file.querySelectorAll<HTMLElement>(selector)].filter(
      (element) => !contains(stack, element) && !contains(element, stack),
    );
  const isLoose = (element: Element) => !element.closest(`svg,noscript,${FOLLOWER}`);
  const describes = (element: Element) =>
    element.localName === 'script' ? !isRunnable(element) : !matches(element, SHEETS);
  return {
    descriptions: find(DESCRIPTIONS).filter(isLoose).filter(describes),
    sheets: find(SHEETS).filter(isLoose),
    followers: find(FOLLOWER).filter(({ parentElement }) => !parentElement!.closest(FOLLOWER)),
  };
}

/** Tells an element of this document in a copy of it, which may have other tokens and nonces. */
function likenessOf(element: Element): string {
  const named = attributesOf(element).filter(({ name }) =>
    /^(name|property|rel|type|id|href|hreflang|media)$/.test(name),
  );
  const text = element.localName === 'style' ? element.textContent : '';
  return [element.localName, ...named.map(({ name, value }) => name + value).sort(), text].join();
}

/** Makes the document around the stack follow the current page. */
export class Surroundings {
  readonly #stackId: string;
  readonly #shells = new WeakMap<Element, Shell>();
  readonly #sheets = new PageSheets();
  readonly #covered = new WeakSet<Element>();
  #shown?: Shell;

  constructor(stackId: string) {
    this.#stackId = stackId;
  }

  /** Notes what the document was served with. What is not in `copy` has come from a script, and stays. */
  noteServed(page: Element | null, { file, answer }: PageFile): void {
    const [served, live] = [file, document].map((root) => partsOf(root, this.#stackId));
    const unclaimed = [...live!.descriptions, ...live!.sheets];
    const findLive = (element: Element) => {
      const likeness = likenessOf(element);
      const index = unclaimed.findIndex((other) => likenessOf(other) === likeness);
      return index < 0 ? [] : unclaimed.splice(index, 1);
    };
    const descriptions = served!.descriptions.flatMap(findLive);
    const owners = served!.sheets.map((sheet) => findLive(sheet)[0]);
    prepare(file, answer.url, true);
    const shell = { ...this.#shellOf(file), descriptions };
    for (const [index, owner] of owners.entries()) {
      // One that a script has changed or removed is no less the layout's.
      this.#sheets.claim(shell.sheets[index]!, owner ?? document.createElement('link'));
    }
    // Their children are those that are in the document.
    for (const follower of shell.followers.values()) follower.replaceChildren();
    this.#shown = shell;
    if (page) this.#shells.set(page, shell);
  }

  /** `file` has been prepared. Resolves once its style sheets have loaded. */
  add(page: Element, file: Document): Promise<unknown> {
    this.#shells.set(page, this.#shellOf(file));
    return this.#sheets.add(partsOf(file, this.#stackId).sheets);
  }

  /** `pages` are those in the document, `painted` the ones that can be seen. */
  update(current: Element | null, pages: Element[], painted: Element[]): void {
    const shell = this.#shells.get(current!);
    if (!this.#shown) return;
    if (shell && shell !== this.#shown) this.#follow(this.#shown, (this.#shown = shell));
    const sheetsOf = (some: Element[]) =>
      new Set(
        [this.#shown, ...some.map((page) => this.#shells.get(page))].flatMap(
          (held) => held?.sheets ?? [],
        ),
      );
    this.#sheets.update(sheetsOf(painted), sheetsOf(pages));
    for (const page of pages) {
      const isPainted = painted.includes(page);
      if (isPainted === !this.#covered.has(page)) continue;
      this.#covered[isPainted ? 'delete' : 'add'](page);
      for (const sheet of page.querySelectorAll(SHEETS)) this.#sheets.turn(sheet, isPainted);
    }
  }

  #shellOf(file: Document): Shell {
    const { descriptions, sheets, followers } = partsOf(file, this.#stackId);
    return {
      roots: [file.documentElement, file.body].map((root) => root.cloneNode() as HTMLElement),
      descriptions,
      sheets: sheets.map(keyOfSheet),
      followers: new Map(followers.map((follower) => [idOf(follower)!, follower])),
    };
  }

  #follow(from: Shell, to: Shell) {
    for (const [index, root] of [document.documentElement, document.body].entries())
      followAttributes(root, from.roots[index]!, to.roots[index]!);

    // One that both have stays, so that an icon or a preload is not fetched again.
    const outgoing = new Set(from.descriptions);
    to.descriptions = to.descriptions.map((element) => {
      const same = [...outgoing].find((other) => other.isEqualNode(element));
      return same && outgoing.delete(same) ? same : document.head.appendChild(element);
    });
    for (const element of outgoing) element.remove();

    for (const live of partsOf(document, this.#stackId).followers) {
      const [before, after] = [from, to].map(({ followers }) => {
        const id = idOf(live)!;
        if (!followers.has(id)) followers.set(id, absentVersionOf(live));
        return followers.get(id)!;
      });
      appendAll(before!, live.childNodes);
      appendAll(live, after!.childNodes);
      followAttributes(live, before!, after!);
    }
  }
}

/** For a page that does not have this follower. */
function absentVersionOf(follower: Element): HTMLElement {
  const version = Object.assign(document.createElement('div'), {
    id: idOf(follower),
    hidden: true,
  });
  version.setAttribute('data-stack-follow', follower.getAttribute('data-stack-follow')!);
  return version;
}
