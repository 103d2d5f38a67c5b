// Installs the built package in one of the apps here, as a user would, and starts that app.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { installPacked } from '../../src/build/pack.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = here + process.argv[2];

// The React and Vue apps share this folder's packages. Each of the others has its own.
if (existsSync(`${root}/package.json`)) {
  installPacked(root);
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' };
  execSync('npm run dev', { cwd: root, env, stdio: 'inherit' });
} else {
  installPacked(here);
  const { createServer } = await import('vite');
  const server = await createServer({ root, configFile: `${here}vite.config.mjs` });
  await server.listen();
  server.printUrls();
}
