import { resolve } from 'node:path';
import MagicString from 'magic-string';

const LIT_POLICY = /\w+\.createPolicy\("lit-html",\{[^}]*\}\)/;

/**
 * Lit creates a Trusted Types policy of its own as it loads. In the bundles it uses ours, so that a
 * page allows one name, and loading a bundle twice does not create a policy twice.
 *
 * `code` is that of lit-html.js, and `root` the folder that the bundle takes our modules from.
 */
export function shareTrustedTypesPolicy(code, root) {
  if (!LIT_POLICY.test(code))
    throw new Error('Lit no longer creates its policy in the expected way.');
  const ours = JSON.stringify(resolve(root, 'fetching/trusted.js'));
  const edited = new MagicString(code)
    .replace(LIT_POLICY, '{createHTML:trustedHtml}')
    .append(`\nimport {trustedHtml} from ${ours};`);
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
}
