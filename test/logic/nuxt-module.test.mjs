import assert from 'node:assert/strict';
import { it } from 'node:test';
import { withOwnNavigateTo } from '../../dist/lib/outlets/nuxt/module.js';

const OWN = 'const navigateTo = useStackNavigateTo();';

for (const tag of ['<script setup>', '<script lang="ts" setup generic="T extends Set<A>">']) {
  it(`a component with ${tag} gets a navigateTo of its own, and no new line`, () => {
    const rest = "\nnavigateTo('/a');\n</script>";
    const before = '<script>\nexport default {};\n</script>\n';
    assert.equal(withOwnNavigateTo(before + tag + rest), before + tag + OWN + rest);
  });
}

for (const code of [
  'useRoute();',
  "import { useRoute, navigateTo } from '#app';",
  'const navigateTo = () => {};',
  'function navigateTo() {}',
  'const { navigateTo } = useMenu();',
]) {
  it(`a component with ${code} is left alone`, () => {
    assert.equal(withOwnNavigateTo(`<script setup>\n${code}\n</script>`), undefined);
  });
}
