import { css } from '@lit/reactive-element';

export const refreshStyles = css`
  .refresh {
    position: absolute;
    z-index: 999991;
    grid-area: auto !important;
    height: 12rem;
    contain: strict;
    pointer-events: none;
  }
  [part='refresh'] {
    display: grid;
    place-items: center;
    width: 40px;
    height: 40px;
    margin: -48px auto 0;
    border-radius: 50%;
    outline: 1px solid #8883;
    background: color-mix(in srgb, #fff 12%, var(--_stack-canvas));
    box-shadow: 0 1px 6px #0003;
    color: var(--stack-accent, currentColor);
    will-change: transform, opacity;
  }
  [part='refresh'] > i {
    width: 16px;
    height: 16px;
    border: 2.5px solid;
    border-top-color: #0000;
    border-radius: 50%;
    will-change: transform, opacity;
  }
  .refreshing i {
    animation: refresh-spin 800ms linear infinite;
  }
  @keyframes refresh-spin {
    to {
      rotate: 1turn;
    }
  }
  @keyframes refresh-pulse {
    to {
      opacity: 0.3;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .refreshing i {
      animation: refresh-pulse 1s infinite alternate;
    }
  }
  @media (forced-colors: active) {
    [part='refresh'] > i {
      forced-color-adjust: none;
      color: CanvasText;
    }
  }
  .refresh [role='status'] {
    position: absolute;
    clip-path: inset(50%);
  }
  @media print {
    .refresh {
      display: none;
    }
  }
`;
