function watch() {
  window.problems = [];
  for (const level of ['error', 'warn'])
    console[level] = (...parts) =>
      /^Lit is in dev mode/.test(parts[0]) || problems.push(parts.join(' '));
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
}

/** Markup that collects a page's errors and warnings in its global `problems`. */
export const WATCH_PROBLEMS = `<script>(${watch})()</script>`;

/** Puts that markup in the document that `response` is about to send, if it sends one. */
export function watching(response) {
  const end = response.end.bind(response);
  const DOCTYPE = /^\uFEFF?<!doctype html>/i;
  response.end = (body) =>
    end(DOCTYPE.test(body) ? `${body}`.replace(DOCTYPE, (start) => start + WATCH_PROBLEMS) : body);
  return response;
}

/** From the console where the driver has one. Otherwise from the page, and it throws if that is not watched. */
export async function complaintsIn(browser) {
  return browser.complaints ?? browser.evaluate(() => problems);
}
