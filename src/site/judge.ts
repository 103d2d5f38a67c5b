import { withoutFragment } from '../dom/addresses.js';
import type { AddressBook } from '../router/address.js';
import type { ServerAnswer } from './answers.js';
import { decideAnswer, decideForm, decideLink, type FormFacts } from './decide.js';
import { noteAsTheBrowsers, wasTheBrowsers } from './memory.js';
import type { OwnDocument } from './own-document.js';
import { readPageFile, type PageFile } from './page-file.js';
import type { SiteRequest, Submission } from './requests.js';

/** Gathers the facts for `decide.ts`. A string is the reason to leave something to the browser. */
export class Judge {
  readonly #own: OwnDocument;
  readonly #addresses: AddressBook;
  readonly #stackId: string;

  constructor(own: OwnDocument, addresses: AddressBook, stackId: string) {
    this.#own = own;
    this.#addresses = addresses;
    this.#stackId = stackId;
  }

  link(link: SiteRequest): string | undefined {
    return decideLink({ ...link, ...this.#factsOf(link.url) }, this.#own.facts);
  }

  form(form: Submission, more: Pick<FormFacts, 'wasRead' | 'page'>): string | undefined {
    return decideForm({ ...form, ...this.#factsOf(form.url), ...more }, this.#own.facts);
  }

  /** `isRepeatable` is whether its address alone would give this answer again. */
  answer(answer: ServerAnswer, isRepeatable = true): PageFile | string {
    const url = new URL(answer.url);
    const page = readPageFile(answer, this.#stackId);
    const own = this.#own.facts;
    const reason = decideAnswer({ url, ...this.#factsOf(url), page: page?.facts }, own);
    if (reason && isRepeatable && own.served && answer.status === 200)
      noteAsTheBrowsers(this.#keyOf(url));
    return reason ?? page!;
  }

  #factsOf(url: URL) {
    const address = this.#addresses.read(url.href);
    // A form with no fields leaves a bare `?`.
    const exact = withoutFragment(url.href).replace(/^([^?]*)\?$/, '$1');
    const isInSite = !!address && this.#addresses.href(address) === exact;
    return { isInSite, wasTheBrowsers: wasTheBrowsers(this.#keyOf(url)) };
  }

  /** What is the browser's from one document may be ours from another. */
  #keyOf(url: URL) {
    const { served } = this.#own.facts;
    return JSON.stringify([withoutFragment(url.href), served?.scripts, served?.protections]);
  }
}
