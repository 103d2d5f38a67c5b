import { css, unsafeCSS } from '@lit/reactive-element';
import { DURATION, EASING } from '../transitions/presets.js';

/** Declarations for the element that `readTiming` reads. */
export const timingStyles = css`
  animation-duration: ${unsafeCSS(DURATION)};
  animation-timing-function: ${unsafeCSS(EASING)};
`;

/** How any view lays out its items. */
export const viewStyles = css`
  :host,
  #pages,
  slot {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    min-width: 0;
  }
  :host([hidden]),
  .parked {
    display: none;
  }
  /* With its own radius, unlike the box inside it. */
  :host {
    overflow: clip;
    --_stack-canvas: Canvas;
    --_stack-overflow: auto;
  }
  #pages {
    width: 100%;
    height: 100%;
    overflow: clip;
    contain: var(--stack-contain, content);
  }
  #pages.busy {
    contain: content;
  }
  #pages > * {
    grid-area: 1 / 1;
  }
  /* The slot holds an item's fixed descendants, and is what a preset moves. */
  slot {
    contain: var(--stack-contain, content);
    outline: 0;
    /* A shadow, outside the view until the slot moves. WebKit takes a frame to blur a real one. */
    border-image: radial-gradient(closest-side, #0002, #00000009 55%, #0000) 49% / 1.5em / 1.5em;
  }
  .leaving,
  .beneath,
  .covered {
    contain: strict;
  }
  .covered {
    content-visibility: hidden;
    z-index: -1000000;
  }
  @supports not (content-visibility: hidden) {
    .covered {
      visibility: hidden;
      opacity: 0;
    }
  }
  /* Laid out, but never painted. */
  .spare {
    opacity: 0;
    visibility: hidden;
  }
  .spare::slotted(*) {
    visibility: visible;
  }
  .spare::slotted([hidden]) {
    display: none !important;
  }
  ::slotted(*) {
    place-self: stretch;
    /* With auto margins, a grid's item would be only as wide as its content. */
    inline-size: -webkit-fill-available;
    inline-size: -moz-available;
    box-sizing: border-box;
    margin: 0;
    overflow: var(--_stack-overflow);
    position: relative;
    /* A value of none is invalid here, and so lifts this too. */
    isolation: var(--stack-contain, isolate);
    background: var(--stack-background, var(--_stack-canvas));
    outline: 0;
  }
  #shield {
    z-index: 1000000;
    pointer-events: none;
    /* Unless it is inherited explicitly, WebKit skips the first transition. */
    visibility: inherit;
    transition: visibility 1ms;
    ${timingStyles};
  }
  .busy > #shield {
    pointer-events: auto;
  }
`;
