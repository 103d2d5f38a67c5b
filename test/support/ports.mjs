import { listen } from '../../demo/serve.mjs';

/** A port on loopback that nothing listens on, for a program that cannot choose its own. */
export async function freePort() {
  const { origin, close } = await listen(() => {});
  close();
  return new URL(origin).port;
}
