interface LateContent {
  loaded?: unknown;
  updateComplete?: unknown;
}

/** Resolves once a `<stack-page>` has loaded or a Lit element has rendered. Never rejects. */
export function whenRendered(item: Element): Promise<unknown> {
  const { loaded, updateComplete } = item as LateContent;
  return Promise.allSettled([loaded, updateComplete]);
}
