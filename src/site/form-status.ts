import { LoadErrorEvent, type LoadFailure } from '../fetching/failure.js';
import { strings } from '../fetching/strings.js';

const ERROR_ATTRIBUTE = 'data-stack-error';

/** Shows that `form` is being sent, until `signal` aborts. */
export function showSending(form: HTMLFormElement, signal: AbortSignal): void {
  form.querySelector(`[${ERROR_ATTRIBUTE}]`)?.remove();
  const bar = document.createElement('progress');
  bar.setAttribute('aria-label', strings.loading);
  bar.style.cssText = 'position:fixed;inset:0 0 auto;width:100%;height:6px;z-index:2147483647';
  document.body.append(bar);
  form.setAttribute('aria-busy', 'true');
  signal.addEventListener('abort', () => {
    bar.remove();
    form.removeAttribute('aria-busy');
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
