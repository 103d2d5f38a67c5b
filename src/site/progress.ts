import { LoadErrorEvent, type LoadFailure } from '../fetching/failure.js';
import { strings } from '../fetching/strings.js';

const ERROR_ATTRIBUTE = 'data-stack-error';
/** An answer that comes sooner than this needs no bar. */
const DELAY_MS = 150;

/** Shows that a request is under way, until `signal` aborts. `form` is the one that is being posted. */
export function showProgress(signal: AbortSignal, form?: HTMLFormElement): void {
  const bar = document.createElement('progress');
  bar.setAttribute('aria-label', strings.loading);
  bar.style.cssText = 'position:fixed;inset:0 0 auto;width:100%;height:6px;z-index:2147483647';
  const timer = setTimeout(() => document.body.append(bar), form ? 0 : DELAY_MS);
  form?.querySelector(`[${ERROR_ATTRIBUTE}]`)?.remove();
  form?.setAttribute('aria-busy', 'true');
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    bar.remove();
    form?.removeAttribute('aria-busy');
  });
}

/** Says why `form` could not be sent. What was typed stays. */
export function showFailure(form: HTMLFormElement, failure: LoadFailure): void {
  const note = document.createElement('p');
  note.setAttribute(ERROR_ATTRIBUTE, '');
  note.setAttribute('role', 'alert');
  note.textContent = failure.message;
  form.appendChild(note).scrollIntoView({ block: 'nearest' });
  form.dispatchEvent(new LoadErrorEvent(failure));
}
