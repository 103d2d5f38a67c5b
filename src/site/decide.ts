/**
 * Whether a link, a form or an answer is ours or the browser's. Each function gives the reason to
 * leave it to the browser, or undefined if it is ours. What is not known is the browser's. No DOM.
 */

import { allows, differences, sourcesOf, type Protections } from './protections.js';

/** What a page is, whether it was served as this document or fetched. */
export interface PageFacts {
  /** Each script to run: its address, or else its text. */
  scripts: string[];
  hasScriptInItem: boolean;
  /** Whether it has more scripts than another page of the site has shown the layout to need. */
  hasScriptsBeyondLayout: boolean;
  /** What holds for a document as a whole and cannot change: its mode, encoding and link target. */
  settings: string;
  protections: Protections;
}

export interface DocumentFacts {
  path: string;
  /** The scripts that it has run. */
  scripts: ReadonlySet<string>;
  /** Whether the browser is going to refresh it, which nothing can call off. */
  refreshes: boolean;
  /** A function, since it takes a search that few pages need. */
  hasNonce: () => boolean;
  isUtf8: boolean;
  /** Unset until its headers are known. Null if they cannot be. */
  served?: PageFacts | null;
}

export interface RequestFacts {
  url: URL;
  /** Whether the router has an address that stands for exactly this URL. */
  isInSite: boolean;
  isIgnored: boolean;
  opensElsewhere: boolean;
  /** The attributes that ask for what a script cannot give. */
  wishes: string[];
  wasTheBrowsers: boolean;
}

export interface FormFacts extends RequestFacts {
  isPost: boolean;
  isUtf8: boolean;
  /** Whether a script has read the form during this event, as `form.submit()` does. */
  wasRead: boolean;
  /** The page on show. */
  page?: Pick<PageFacts, 'hasScriptInItem' | 'hasScriptsBeyondLayout'>;
}

export interface AnswerFacts {
  url: URL;
  isInSite: boolean;
  /** Unset unless it is HTML to show, with an item in a stack of the same id. */
  page?: PageFacts & { needsNonce: boolean };
}

const FILE =
  /\.(7z|aac|apk|avif?|bz2|css|csv|dmg|docx?|epub|exe|flac|gif|gz|ico|ics|iso|jpe?g|m?js|json|m4[av]|mkv|mov|mp[34]|od[pst]|og[gv]|pdf|png|pptx?|rar|rss|rtf|svg|tar|tgz|tiff?|tsv|txt|wav|web[mp]|xlsx?|xml|xz|zip)$/i;

type Rule = [applies: unknown, reason: string];

function firstReason(...rules: Rule[]): string | undefined {
  return rules.find(([applies]) => applies)?.[1];
}

function requestRules(request: RequestFacts, { served, refreshes }: DocumentFacts): Rule[] {
  const { url } = request;
  const mayFetch = !served || allows(served.protections, url.origin, 'connect-src', 'default-src');
  return [
    [!request.isInSite || url.username || url.password, 'it is no address of this site'],
    [request.isIgnored, 'it has data-stack-ignore'],
    [request.opensElsewhere, 'it opens elsewhere'],
    [request.wishes.length, `it has ${request.wishes.join(' and ')}`],
    [refreshes, 'this document is going to be refreshed'],
    [served === null, "this document's headers cannot be learned"],
    [!mayFetch, "this document's Content-Security-Policy does not let a script fetch it"],
  ];
}

export function decideLink(link: RequestFacts, own: DocumentFacts): string | undefined {
  return firstReason(
    ...requestRules(link, own),
    [FILE.test(link.url.pathname), 'it names a file'],
    [link.wasTheBrowsers, "it was found to be the browser's before"],
  );
}

export function decideForm(form: FormFacts, own: DocumentFacts): string | undefined {
  const protections = own.served?.protections;
  const isForbidden =
    protections &&
    (!allows(protections, form.url.origin, 'form-action') || sourcesOf(protections, 'sandbox')[0]);
  return (
    (form.isPost ? firstReason(...requestRules(form, own)) : decideLink(form, own)) ??
    firstReason(
      [!form.isUtf8 || !own.isUtf8, 'a script can send only UTF-8'],
      [form.wasRead, 'a script may have sent the form already'],
      [
        form.page?.hasScriptInItem || form.page?.hasScriptsBeyondLayout,
        "the form's page has scripts of its own",
      ],
      // A GET can wait until they are. Asking for a page again could spoil its form's token.
      [form.isPost && !protections, "this document's headers are not known yet"],
      [isForbidden, "this document's Content-Security-Policy may forbid the form"],
    )
  );
}

export function decideAnswer(answer: AnswerFacts, own: DocumentFacts): string | undefined {
  const { page } = answer;
  const { served } = own;
  if (!answer.isInSite) return 'it is no address of this site';
  if (!page) return 'it is not an HTML page with the same stack';
  if (!served) return "this document's headers cannot be learned";
  const newScript = page.scripts.find((script) => !own.scripts.has(script));
  const unlike = differences(page.protections, served.protections);
  return firstReason(
    [own.refreshes, 'this document is going to be refreshed'],
    [unlike.length, `its ${unlike.join(' and ')} is not this document's`],
    [page.hasScriptInItem, 'it has a script inside its item'],
    [newScript, `it has a script that this document has not run: ${newScript?.slice(0, 200)}`],
    [
      page.hasScriptsBeyondLayout && answer.url.pathname === own.path,
      'it has scripts of its own, which have run once already',
    ],
    [
      page.settings !== served.settings,
      "its doctype, encoding or <base target> is not this document's",
    ],
    [page.needsNonce && !own.hasNonce(), 'its styles need a nonce, and this document has none'],
  );
}
