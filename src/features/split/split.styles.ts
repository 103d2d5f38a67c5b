import { css } from '@lit/reactive-element';

export const splitStyles = css`
  #pages[data-split] {
    grid-template-columns: var(--stack-list-width, 320px) minmax(0, 1fr);
  }
  #pages[data-split] > slot,
  #pages[data-split] > #shield {
    grid-column: 2;
  }
  /* Above the pages, which slide under it. */
  #pages[data-split] > slot[data-list] {
    grid-column: 1;
    z-index: 999990 !important;
    border-inline-end: 1px solid #8884;
    background: var(--stack-background, var(--_stack-canvas));
    border-image: none;
  }
  #pages[data-split] > slot[data-list].leaving {
    z-index: 999980 !important;
  }
  #placeholder {
    z-index: -2000000;
    contain: content;
    border-image: none;
  }
  :not([data-split]) > #placeholder,
  :not(.busy) > #placeholder[inert] {
    display: none;
  }
  /* The document scrolls the other side. */
  :host([flow]) #pages[data-split] > slot[data-list] {
    --_stack-overflow: auto;
    position: sticky;
    top: 0;
    z-index: 1 !important;
    height: 100dvh;
  }
  :host([flow]) #pages.busy[data-split] > slot[data-list] {
    z-index: 999990 !important;
  }
  :host([flow]) #placeholder {
    z-index: auto;
  }
`;
