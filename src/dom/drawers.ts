import { shared } from './copies.js';

interface Drawers {
  open: Set<{ close(): void }>;
  /** Set by a router, which gives an open drawer a history entry. */
  onChange?: () => void;
  /** The last `popstate` that the router caused itself, and that is so no Back. */
  routersMove?: Event;
}

/** How drawers and the router hear of each other. */
export const drawers = shared<Drawers>('drawers', { open: new Set() });
