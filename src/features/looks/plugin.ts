import { isOn } from '../../api/attributes.js';
import { reportBadSetting } from '../../checks/settings.js';
import { matches } from '../../dom/members.js';
import { linksOf, tagOf } from '../../dom/registry.js';
import { setRules } from '../../dom/sheets.js';
import { pathFrom } from '../../dom/tree.js';
import type { Plugin } from '../../plugins/plugin.js';
import { ios } from './ios.styles.js';
import type { Look } from './look.js';
import { material } from './material.styles.js';

const ATTRIBUTE = 'data-stack-look';

const connected = new Set<HTMLElement>();
const worn = new WeakMap<HTMLElement, Look | undefined>();
let changes: MutationObserver | undefined;

/** An iPad says that it is a Mac. */
const isApple = () => /iPhone|iPad|Macintosh/.test(navigator.userAgent);

function lookAround(host: HTMLElement): Look | undefined {
  const holder = pathFrom(host).find((node) => matches(node, `[${ATTRIBUTE}]`)) as
    Element | undefined;
  const name = holder?.getAttribute(ATTRIBUTE);
  if (name === 'ios' || (name === 'auto' && isApple())) return ios;
  if (name === 'material' || name === 'auto') return material;
  if (name && isOn(name)) reportBadSetting(holder!, ATTRIBUTE, name, 'ios, material or auto');
  return undefined;
}

function dress(host: HTMLElement) {
  const look = lookAround(host);
  if (look === worn.get(host)) return;
  worn.set(host, look);
  linksOf(host).poses = look?.poses;
  // Not empty, after which WebKit may miss the next rule.
  setRules(host, worn, look?.styles[tagOf(host)]?.cssText ?? ':host{}');
}

/** `data-stack-look`, for views and controls alike. */
export const looks = {
  name: 'looks',
  connect: (host: HTMLElement, signal: AbortSignal): void => {
    connected.add(host);
    signal.addEventListener('abort', () => connected.delete(host));
    changes ??= new MutationObserver(() => connected.forEach(dress));
    for (const root of new Set(pathFrom(host).map((node) => node.getRootNode())))
      changes.observe(root, { subtree: true, attributeFilter: [ATTRIBUTE] });
    dress(host);
  },
} satisfies Plugin;
