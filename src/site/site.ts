import { isOn, TITLE_ATTRIBUTE, titleOf } from '../api/attributes.js';
import type { Stack } from '../api/views.js';
import { badCall, report } from '../checks/errors.js';
import { animateDocuments } from '../documents/documents.js';
import { isSameDocument } from '../dom/addresses.js';
import { matches } from '../dom/members.js';
import { requestOf } from '../fetching/page-request.js';
import type { Mode, RouterParts } from '../router/parts.js';
import { isStack } from '../views/nesting.js';
import { explain } from './hand-over.js';
import { listenForIntent } from './prefetch.js';
import { encode, listenLast, readLink, readSubmission, type SiteRequest } from './requests.js';
import { SitePages } from './site-pages.js';
import { SiteTable } from './site-table.js';
import { Visits } from './visits.js';

/** The document was served for the top step. Those beneath it go in unloaded. */
function restoreBeneath(stack: Stack, { history, table, records, scroll }: RouterParts) {
  const served = stack.currentItem;
  if (!served) return;
  if (!titleOf(served)) served.setAttribute(TITLE_ATTRIBUTE, document.title);
  const steps = history.state?.steps.filter(({ level }) => !level) ?? [];
  const top = steps.findLastIndex(({ url }) => url);
  for (const [index, step] of steps.slice(0, Math.max(top, 0)).entries()) {
    const descriptor = table.toDescriptor(step);
    scroll.expect(step);
    if (descriptor)
      stack.insertItem(Math.min(index, stack.depth - 1), records.expect(descriptor, step));
  }
}

/** Takes those of a site's links and forms that are ours, and says why the others are not. */
function takeRequests(stack: Stack, parts: RouterParts) {
  const { signal } = parts;
  const pages = new SitePages(stack, parts);
  const visits = new Visits(stack, parts, pages);

  const leave = ({ url, opensElsewhere, wishes }: SiteRequest, reason: string) => {
    explain(url, reason);
    // A newer navigation wins, but these are none.
    if (!opensElsewhere && !wishes.includes('download') && /^https?:/.test(url.href)) visits.stop();
  };

  const onClick = (event: MouseEvent) => {
    const link = event.composedPath().find((node) => matches(node, 'a[href],area[href]')) as
      HTMLElement | undefined;
    const isModified =
      event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    const request =
      link && event instanceof MouseEvent && !link.isContentEditable && readLink(link);
    if (!request || isModified || (request.url.href.includes('#') && isSameDocument(request.url)))
      return;
    const reason = pages.judge.link(request);
    if (reason) return leave(request, reason);
    event.preventDefault();
    visits.get(request, {
      decideAgain: () => pages.judge.link(request),
      replace: isOn(link.getAttribute('data-stack-replace')),
    });
  };

  /** The forms whose fields have been read in this task, by `submit()` for all that one can tell. */
  const readForms = new Set<EventTarget | null>();
  const onFormData = ({ target }: Event) => {
    readForms.add(target);
    setTimeout(() => readForms.delete(target));
  };
  const onSubmit = (event: SubmitEvent) => {
    // Whether an event that a script has made sends anything is the browser's to say.
    const form = event.isTrusted && readSubmission(event);
    if (!form) return;
    if (visits.isPosting(form.origin)) return event.preventDefault();
    const facts = { wasRead: readForms.has(form.origin), page: pages.currentFacts };
    const decide = (asked = form) => pages.judge.form(asked, facts);
    const reason = decide();
    if (reason) return leave(form, reason);
    event.preventDefault();
    const body = encode(form);
    readForms.delete(form.origin);
    if (form.isPost) return void visits.post(form, body).catch(report);

    const url = Object.assign(new URL(form.url), { search: `?${body as URLSearchParams}` });
    const sendAgain = () =>
      HTMLFormElement.prototype.requestSubmit.call(form.origin, form.submitter);
    visits.get(
      { ...form, url },
      {
        decideAgain: () => decide({ ...form, url }),
        // Only as a form does the browser hold it to the policy for forms.
        leave: () => !!decide() && (sendAgain(), true),
        replace: url.pathname === location.pathname,
      },
    );
  };

  listenLast('click', onClick, signal);
  listenLast('submit', onSubmit, signal);
  addEventListener('formdata', onFormData, { capture: true, signal });
  listenForIntent((link) => visits.prefetch(link), signal);
  requestOf(stack).takesLinks = true;
  signal.addEventListener('abort', () => delete requestOf(stack).takesLinks);
}

export const siteMode: Mode = {
  createTable: (addresses, root) => new SiteTable(addresses, root),
  start(parts) {
    const { root } = parts;
    if (!isStack(root) || !root.id) {
      throw badCall(
        'stack-router',
        'mode="site" has no stack to follow',
        'give "for" the id of a <stack-view>',
      );
    }
    takeRequests(root, parts);
    restoreBeneath(root, parts);
    animateDocuments();
  },
};
