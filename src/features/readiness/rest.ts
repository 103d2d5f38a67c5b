/** Code that changes pages faster than this is not made to pay for each of them. */
const REST_MS = 100;

/** Returns how to call it off. */
export function afterRest(task: () => void): () => void {
  const timer = setTimeout(task, REST_MS);
  return () => clearTimeout(timer);
}
