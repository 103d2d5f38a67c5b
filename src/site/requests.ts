/** Reads what a link or a form asks for. */

import { isOn } from '../api/attributes.js';
import { matches } from '../dom/members.js';
import { parseUrl } from '../dom/support.js';
import { isElement, pathFrom } from '../dom/tree.js';
import type { FormFacts, RequestFacts } from './decide.js';

export interface SiteRequest extends Omit<RequestFacts, 'isInSite' | 'wasTheBrowsers'> {
  /** The link or form. */
  origin: Element;
  referrerPolicy: ReferrerPolicy;
}

export interface Submission extends SiteRequest, Pick<FormFacts, 'isPost' | 'isUtf8'> {
  origin: HTMLFormElement;
  submitter: HTMLElement | null;
  enctype?: string;
}

function describe(elements: Element[], url: URL, target: string | null): SiteRequest {
  const origin = elements[0]!;
  const opensIn = target ?? document.querySelector('base[target]')?.getAttribute('target');
  const isIgnored = (node: Node) => isElement(node) && isOn(node.getAttribute('data-stack-ignore'));
  const policy = (origin as Partial<HTMLAnchorElement>).referrerPolicy;
  return {
    url,
    origin,
    isIgnored: elements.flatMap(pathFrom).some(isIgnored),
    opensElsewhere: !/^(_self|)$/i.test(opensIn ?? ''),
    wishes: ['download', 'ping', 'attributionsrc'].filter((name) => origin.hasAttribute(name)),
    referrerPolicy: matches(origin, '[rel~=noreferrer i]')
      ? 'no-referrer'
      : ((typeof policy === 'string' ? policy : '') as ReferrerPolicy),
  };
}

export function readLink(link: Element): SiteRequest | undefined {
  const url = parseUrl(link.getAttribute('href')!, link.baseURI);
  return url && describe([link], url, link.getAttribute('target'));
}

/** Undefined if the form leads nowhere, as one for a dialog does. */
export function readSubmission({ target, submitter }: SubmitEvent): Submission | undefined {
  const form = target as HTMLFormElement;
  // By attribute, since a field can hide the form's member of the same name.
  const read = (name: string) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const method = read('method')?.toLowerCase();
  const url = parseUrl(read('action') || location.href, document.baseURI);
  if (!url || method === 'dialog' || !form.isConnected) return undefined;
  return {
    ...describe(submitter ? [form, submitter] : [form], url, read('target')),
    origin: form,
    submitter,
    isPost: method === 'post',
    isUtf8: /^(utf-?8|)$/i.test(form.getAttribute('accept-charset') ?? ''),
    enctype: read('enctype')?.toLowerCase(),
  };
}

/** The form's fields, as the browser would send them. This fires its `formdata` event. */
export function encode({ origin: form, submitter, isPost, enctype }: Submission) {
  const data = new FormData(form, submitter);
  const name = submitter?.getAttribute('name');
  // Chromium 111 ignores the submitter.
  if (name && !data.has(name) && !matches(submitter, '[type=image]')) {
    data.append(name, (submitter as HTMLButtonElement).value);
  }
  if (isPost && enctype === 'multipart/form-data') return data;
  const withCrlf = (text: string) => text.replace(/\r?\n|\r/g, '\r\n');
  const pairs = [...data].map(([key, value]) =>
    [key, typeof value === 'string' ? value : value.name].map(withCrlf),
  );
  return isPost && enctype === 'text/plain'
    ? pairs.map((pair) => `${pair.join('=')}\r\n`).join('')
    : new URLSearchParams(pairs);
}

/** Whether its address or its text says that it ends a session. */
export function signsOut({ url, origin }: Pick<SiteRequest, 'url' | 'origin'>): boolean {
  const text = origin.localName === 'form' ? '' : origin.textContent;
  return /(\b|_)(log|sign)[\s_-]?(out|off)(\b|_)/i.test(`${url.pathname}${url.search} ${text}`);
}

/** Calls `listener` after all of the page's own, so that it knows whether one has cancelled the event. */
export function listenLast<Type extends 'click' | 'submit'>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  signal: AbortSignal,
): void {
  const onEnd = (event: WindowEventMap[Type]) => {
    if (event.cancelable && !event.defaultPrevented) listener(event);
  };
  const moveToEnd = () => {
    removeEventListener(type, onEnd);
    addEventListener(type, onEnd, { signal });
  };
  addEventListener(type, moveToEnd, { capture: true, signal });
}
