import { childrenOf } from '../dom/members.js';
import type { Plugin } from '../plugins/plugin.js';
import { accessKeys } from './access-keys.js';
import { watchChanges } from './changes.js';
import { scopeCssNames } from './css-names.js';
import { kinds, settleUp } from './keeper.js';
import { closeLateOverlays } from './late-overlays.js';
import { media } from './media.js';
import { names } from './names/names.js';
import { presses } from './presses.js';
import { standings } from './standing.js';
import { styles } from './styles.js';

const KINDS = [names, presses, accessKeys, media, styles];

/** Adds the kinds that the core does without. */
export const leftPages: Plugin = {
  name: 'left-pages',
  connect(view, signal) {
    for (const kind of KINDS) {
      kinds.add(kind);
      kind.watch?.(view, signal);
    }
    watchChanges(view);
    closeLateOverlays(view, signal);
    scopeCssNames(view);
    // The view may have had pages before this was imported, or before it was connected.
    for (const child of childrenOf(view))
      if (standings.has(child)) settleUp(child, undefined, KINDS);
  },
};
