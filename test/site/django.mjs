// Creates a project with Debian's Django, and serves its admin.
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../../src/build/pack.mjs';
import { freePort } from '../support/ports.mjs';
import { recordRequests } from './proxy.mjs';

/** Debian's packages are for this Python, whichever comes first on PATH. */
export const PYTHON = process.env.PYTHON_PATH ?? '/usr/bin/python3';

export function createProject(folder) {
  mkdirSync(folder);
  run(PYTHON, ['-m', 'django', 'startproject', 'project', folder]);
  cpSync('test/site/django/library', join(folder, 'library'), { recursive: true });
  appendFileSync(join(folder, 'project/settings.py'), readFileSync('test/site/django/settings.py'));
  run(PYTHON, ['manage.py', 'migrate', '--run-syncdb'], folder);
  run(
    PYTHON,
    ['manage.py', 'shell', '-c', readFileSync('test/site/django/seed.py', 'utf8')],
    folder,
  );
}

/** Serves a copy of `project` from `folder`. `edit` changes the text of the admin's layout. */
export async function serveAdmin(project, folder, edit) {
  cpSync(project, folder, { recursive: true });
  symlinkSync(resolve('dist'), join(folder, 'dist'));
  const django = run(PYTHON, ['-c', 'import django; print(django.__path__[0])']).trim();
  const layout = readFileSync(join(django, 'contrib/admin/templates/admin/base.html'), 'utf8');
  mkdirSync(join(folder, 'templates/admin'), { recursive: true });
  writeFileSync(join(folder, 'templates/admin/base.html'), edit(layout));

  const port = await freePort();
  const args = ['-u', 'manage.py', 'runserver', '--noreload', `127.0.0.1:${port}`];
  const child = spawn(PYTHON, args, { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
  for await (const [text] of on(child.stdout, 'data', { close: ['end'] }))
    if (`${text}`.includes('Quit the server')) break;
  const proxy = await recordRequests(port);
  return { ...proxy, close: () => (proxy.close(), child.kill()) };
}
