/** The pages that a deep link to `top` opens, bottom first. A loop of parents is cut. */
export function parentChain<Page>(
  top: Page,
  parentOf: (page: Page) => Page | undefined,
  identify: (page: Page) => unknown = (page) => page,
): Page[] {
  const chain = new Map<unknown, Page>();
  let page: Page | undefined = top;
  for (; page && !chain.has(identify(page)); page = parentOf(page)) chain.set(identify(page), page);
  return [...chain.values()].reverse();
}
