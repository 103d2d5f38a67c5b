import type { Stack } from '../api/views.js';
import { withoutFragment } from '../dom/addresses.js';
import { ask } from './answers.js';
import type { DocumentFacts } from './decide.js';
import { metaOf, readPageFile, scriptsOf, type PageFile } from './page-file.js';

/** What is known of the document that the browser has loaded. */
export class OwnDocument {
  readonly url = withoutFragment(location.href);
  /** The item that it was served with. */
  readonly page: HTMLElement | null;
  readonly #base = document.baseURI;
  readonly #scripts = new Set(scriptsOf(document, this.#base));
  readonly #stackId: string;
  readonly #signal: AbortSignal;
  readonly #onLearned: (copy: PageFile) => void;
  #refreshes = !!metaOf(document, 'http-equiv=refresh');
  #served: DocumentFacts['served'];
  #learning?: Promise<void>;

  constructor(stack: Stack, signal: AbortSignal, onLearned: (copy: PageFile) => void) {
    this.page = stack.currentItem;
    this.#stackId = stack.id;
    this.#signal = signal;
    this.#onLearned = onLearned;
    // A POST cannot wait to learn, so see at once whether that takes no request.
    // WebKit would send one all the same, in a private window.
    if (
      !navigator.vendor.startsWith('Apple') &&
      document.querySelector('form[method=post i],[formmethod=post i]')
    )
      this.#readCopy('only-if-cached').catch(() => {});
  }

  /** What the document's policy allows its scripts and styles by. */
  get nonce(): string | undefined {
    const holders = document.querySelectorAll<HTMLElement>(
      'script[nonce],style[nonce],link[nonce]',
    );
    // Of the two kinds, a policy may give styles another.
    const found = [...holders].filter(({ nonce }) => nonce);
    return (found.find(({ localName }) => localName !== 'script') ?? found[0])?.nonce;
  }

  get facts(): DocumentFacts {
    return {
      path: new URL(this.url).pathname,
      scripts: this.#scripts,
      refreshes: this.#refreshes,
      hasNonce: () => !!this.nonce,
      isUtf8: document.characterSet === 'UTF-8',
      served: this.#served,
    };
  }

  /**
   * No script can read its own document's headers, so this reads a copy: from the HTTP cache, or
   * else from the server. After a failure of the network it tries again the next time.
   */
  async learn(): Promise<void> {
    if (this.#served !== undefined) return;
    await (this.#learning ??= this.#readCopy('force-cache').catch(() => {}));
    this.#learning = undefined;
  }

  async #readCopy(cache: RequestCache) {
    const answer = await ask(this.url, this.#signal, { cache });
    if (this.#served !== undefined) return;
    const copy = answer.isRedirected ? undefined : readPageFile(answer, this.#stackId);
    if (!copy && cache === 'only-if-cached') return;
    this.#served = copy?.facts ?? null;
    this.#refreshes ||= answer.headers.has('refresh');
    if (copy) this.#onLearned(copy);
  }
}
