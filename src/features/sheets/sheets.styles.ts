import { css } from '@lit/reactive-element';
import { wholeWindow } from '../../display/modal.styles.js';
import { timingStyles } from '../../display/slots.styles.js';

export const sheetStyles = css`
  #pages > dialog {
    --_stack-overflow: auto;
    position: fixed;
    inset: 0;
    z-index: 1;
    grid-area: auto;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    outline: 0;
    ${wholeWindow};
  }
  #pages > .hidden {
    display: none;
  }
  #pages > [data-inline] {
    position: relative;
    grid-area: 1 / -2;
    z-index: 999995;
    contain: size;
  }
  :host([flow]) #pages > [data-inline] {
    position: sticky;
    top: auto;
    align-self: end;
    z-index: 1;
    max-height: 100dvh;
  }
  .passing,
  .modeless {
    pointer-events: none;
  }
  .modeless > [part='sheet'] {
    pointer-events: auto;
  }
  [data-modeless] > [part='backdrop'] {
    visibility: hidden;
  }
  [data-modeless] > [part='sheet'] {
    box-shadow: 0 0 1rem #0003;
  }
  dialog::backdrop {
    background: none;
  }
  dialog > * {
    grid-area: 1 / 1;
  }
  [part='backdrop'] {
    position: fixed;
    inset: 0;
    background: #0007;
    touch-action: none;
    will-change: opacity;
  }
  [part='sheet'],
  [part='dialog'] {
    --stack-safe-area: initial;
  }
  [part='sheet'],
  [part='dialog'],
  [part='full'] {
    position: relative;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    overflow: clip;
    outline: 1px solid #8884;
    background: var(--stack-background, var(--_stack-canvas));
    /* Not transform, which would make it hold its fixed descendants. */
    will-change: opacity;
    ${timingStyles};
  }
  [part='sheet'] {
    place-self: end center;
    width: min(100%, 40rem);
    min-height: 3rem;
    max-height: calc(100% - 2rem);
    border-radius: 1rem 1rem 0 0;
  }
  [part='dialog'] {
    place-self: center;
    width: min(100% - 2rem, 30rem);
    max-height: calc(100% - 2rem);
    border-radius: 1rem;
  }
  [part='full'] {
    outline: 0;
  }
  dialog slot {
    flex: auto;
    z-index: auto !important;
    contain: none !important;
    border-image: none;
  }
  /* It is the size of the window, and so can hold its fixed descendants as any page does. */
  [part='full'] > slot {
    contain: var(--stack-contain, content) !important;
  }
  dialog ::slotted(*) {
    overscroll-behavior: none;
  }
  [part='handle'] {
    position: absolute;
    inset: 0 calc(50% - 2rem) auto;
    z-index: 1;
    height: 1.5rem;
    border-radius: 0.75rem;
    outline-offset: -2px;
    cursor: grab;
  }
  [part='handle']::before {
    content: '';
    position: absolute;
    inset: 0.375rem 0.875rem auto;
    border: 2px solid;
    border-radius: 2px;
    opacity: 0.35;
  }

  /* The page beneath keeps its part in the layout, and holds on to nothing more than it did. */
  slot[data-base] {
    contain: var(--stack-contain, content);
  }
  #pages:is(:not(.busy), [data-still]) > [data-base]:not([data-list]) {
    z-index: auto !important;
  }
  :host([flow]) :is(#pages[data-still], #pages > [data-base]:not([data-pinned])) {
    contain: none;
    overflow: visible;
    border-image: none;
  }
  @media print {
    #pages > dialog {
      position: static;
    }
    [part='backdrop'],
    [part='handle'] {
      display: none !important;
    }
  }
`;
