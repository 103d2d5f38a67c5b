import type { Answer } from '../api/events.js';
import { report } from '../checks/errors.js';
import { BeforeNavigateEvent } from './events.js';
import type { Match } from './routes.js';

/** Allowed, refused, or redirected to an address. */
type Verdict = boolean | string;

/** Dispatches `event`. Returns false if it was cancelled, or a listener threw. */
function dispatchGuarded(target: EventTarget, event: Event): boolean {
  // The browser reports a listener's error, and that is the only way to hear of it.
  let threw = false;
  const onError = () => (threw = true);
  addEventListener('error', onError);
  const allowed = target.dispatchEvent(event);
  removeEventListener('error', onError);
  return allowed && !threw;
}

function askOne(router: EventTarget, { url, params, query }: Match<unknown>, signal: AbortSignal) {
  const answers: Promise<unknown>[] = [];
  let redirected: string | undefined;
  let decide: (verdict: Verdict) => void = () => {};
  const waitUntil = (answer: Answer) => {
    const refuse = (error: unknown) => {
      // That is what a request which was given the signal does.
      if (!signal.aborted) report(error);
      return false;
    };
    answers.push(Promise.resolve(answer).catch(refuse));
  };
  const redirect = (to: string | URL) => decide((redirected ??= String(to)));
  const event = new BeforeNavigateEvent({ url, params, query, signal, waitUntil, redirect });
  const allowed = dispatchGuarded(router, event);
  if (redirected !== undefined || !allowed || !answers.length) return redirected ?? allowed;

  return new Promise<Verdict>((resolve) => {
    decide = resolve;
    for (const answer of answers) void answer.then((yes) => yes || resolve(false));
    void Promise.all(answers).then((all) => resolve(all.every(Boolean)));
  });
}

/** A route that is not allowed, and where to go instead. */
export interface Refusal {
  url: string;
  redirect?: string;
}

/** Fires `beforenavigate` for each match in turn, until one is not allowed. It waits only if told to. */
export function askGuards(
  router: EventTarget,
  matches: readonly Match<unknown>[],
  signal: AbortSignal,
): Refusal | undefined | Promise<Refusal | undefined> {
  for (const [index, match] of matches.entries()) {
    const verdict = !signal.aborted && askOne(router, match, signal);
    const refusal = (to: false | string) => ({
      url: match.url,
      redirect: to === false ? undefined : to,
    });
    if (verdict instanceof Promise) {
      const rest = matches.slice(index + 1);
      return verdict.then((late) =>
        late === true ? askGuards(router, rest, signal) : refusal(late),
      );
    }
    if (verdict !== true) return refusal(verdict);
  }
  return undefined;
}
