import { css } from '@lit/reactive-element';

// eslint-disable-next-line project/browser-floor -- a browser may ignore view-transition-scope
export const readyStyles = css`
  [data-ready='inert'] {
    will-change: transform;
  }
  .covered[data-ready='invisible'] {
    visibility: hidden;
  }
  /* Outside the clip, where no observer sees it. */
  .covered[data-ready] {
    content-visibility: visible;
    transform: translateY(-101%);
    border-image: none;
    view-transition-scope: all;
  }
`;
