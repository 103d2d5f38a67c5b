/** Whether a browser would act on `script`. A data block, such as JSON, is only text. */
export function isRunnable(script: Element): boolean {
  const type = script.getAttribute('type')?.trim() ?? '';
  return /^$|^(module|importmap|speculationrules)$|(java|ecma|j|live)script/i.test(type);
}
