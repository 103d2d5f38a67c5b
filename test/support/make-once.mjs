// Installs and builds are shared by the processes of one run, which may ask at the same time.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { installPacked } from '../../src/build/pack.mjs';

/** Calls `make` unless another process of this run does, and then waits for that. */
export async function makeOnce(name, make) {
  if (!process.env.RUN_FOLDER) return make();
  const claim = join(process.env.RUN_FOLDER, encodeURIComponent(name));
  const [made, failed] = ['made', 'failed'].map((file) => join(claim, file));
  // This gives the path only to the process that has created the folder.
  if (mkdirSync(claim, { recursive: true })) {
    try {
      await make();
    } catch (error) {
      writeFileSync(failed, '');
      throw error;
    }
    return writeFileSync(made, '');
  }
  while (!existsSync(made)) {
    if (existsSync(failed)) throw new Error(`Another suite has failed to make "${name}".`);
    await pause(100);
  }
}

/** Installs the dependencies of `folder`, with the packed project among them. */
export const installOnce = (folder) => makeOnce(`install ${folder}`, () => installPacked(folder));
