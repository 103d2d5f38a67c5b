interface LateContent {
  loaded?: unknown;
  updateComplete?: unknown;
}

/** Resolves once a `<stack-page>` has loaded or a Lit element has rendered. Never rejects. */
export function whenRendered(item: Element): Promise<unknown> {
  const { loaded, updateComplete } = item as LateContent;
  return Promise.allSettled([loaded, updateComplete]);
}

/** How this document was loaded. A DOM for unit tests does not say. */
export function navigationTiming(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** Calls `then` once the document's own scripts, deferred ones included, have run. */
export function afterScripts(then: () => void): void {
  const timing = navigationTiming();
  const isPending = document.readyState !== 'complete' && timing?.domContentLoadedEventStart === 0;
  if (isPending || document.readyState === 'loading') {
    document.addEventListener('DOMContentLoaded', then, { once: true });
  } else {
    queueMicrotask(then);
  }
}

/** Resolves once what has been changed by now has been rendered. */
export async function afterTwoFrames(): Promise<void> {
  for (let frames = 0; frames < 2; frames++)
    await new Promise(globalThis.requestAnimationFrame ?? setTimeout);
}
