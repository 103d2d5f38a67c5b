interface Policy {
  createHTML(html: string): string;
  createScriptURL(url: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

let policy: Policy | undefined;

/** The policy is made on first use. */
function vouch(kind: keyof Policy, text: string): string {
  if (typeof trustedTypes === 'undefined') return text;
  const asItIs = (given: string) => given;
  policy ??= trustedTypes.createPolicy('stack-view', {
    createHTML: asItIs,
    createScriptURL: asItIs,
  });
  return policy[kind](text);
}

/** Vouches for markup from an allowed origin. */
export function trustedHtml(html: string): string {
  return vouch('createHTML', html);
}

/** The same for an address in it. */
export function trustedUrl(url: string): string {
  return vouch('createScriptURL', url);
}
