import { css } from '@lit/reactive-element';

export const keptStyles = css`
  [data-kept] {
    will-change: transform;
  }
  /* Outside the clip, where it is painted but no observer sees it. */
  .covered[data-kept] {
    content-visibility: visible;
    transform: translateY(-101%);
    box-shadow: none;
  }
  /* There is no clip, but nothing scrolls to above the document. */
  :host([flow]) .covered[data-kept] {
    transform: translateY(calc(-100% - 200vh));
    opacity: 0;
  }
`;
