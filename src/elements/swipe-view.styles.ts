import { css } from '@lit/reactive-element';
import { viewStyles } from '../display/slots.styles.js';

export const styles = [
  viewStyles,
  css`
    #pages,
    #strip {
      gap: inherit;
    }
    #strip {
      /* So that its axes are the screen's. The slots get the view's own mode back. */
      writing-mode: horizontal-tb;
      display: grid;
      grid: minmax(0, 1fr) / auto-flow 100%;
      overflow: auto hidden;
      scroll-snap-type: x mandatory;
      scrollbar-width: none;
      overflow-anchor: none;
      overscroll-behavior-x: contain;
      outline: 0;
    }
    #strip.vertical {
      grid: auto-flow 100% / minmax(0, 1fr);
      overflow: hidden auto;
      scroll-snap-type: y mandatory;
      overscroll-behavior: auto contain;
    }
    #strip:is(.locked, .braking) {
      overflow: hidden;
    }
    #strip.free {
      scroll-snap-type: none;
    }
    /* On the shield, because the pages would paint over the strip's own outline. */
    #strip:focus-visible + #shield {
      outline: 2px solid var(--stack-accent, Highlight);
      outline-offset: -2px;
    }
    /* Every page counts towards the height of a view that is given none. */
    .beneath {
      contain: content;
      z-index: auto !important;
    }
    .long > .beneath {
      contain: strict;
    }
    .long > .beneath:not([data-near]) {
      content-visibility: hidden;
    }
    slot {
      writing-mode: var(--_stack-writing-mode);
      border-image: none;
      scroll-snap-align: start;
      scroll-snap-stop: always;
    }
  `,
];
