import { css } from '@lit/reactive-element';

export const flowStyles = css`
  :host([flow]) {
    --_stack-overflow: visible;
    height: auto !important;
    overflow: visible !important;
  }
  /* Not by --stack-contain, which the views in a page would inherit. */
  :host([flow]) :is(#pages:not(.busy), .current:not([data-pinned])) {
    contain: none;
  }
  :host([flow]) ::slotted(*) {
    isolation: auto;
  }
  :host([flow]) #pages:not(.busy) {
    overflow: visible;
  }
  :host([flow]) #pages:not(.busy) slot {
    border-image: none;
  }
  /* A window on the page, as large as the viewport. The page hangs in it at its own offset. */
  slot[data-pinned] {
    position: absolute;
    inset-inline: 0;
    grid-template-rows: max-content;
    contain: strict;
    overflow-anchor: none;
    background: var(--stack-background, var(--_stack-canvas));
  }
  slot[data-pinned]::slotted(*) {
    position: relative !important;
    top: inherit !important;
  }
`;
