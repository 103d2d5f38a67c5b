import { css } from '@lit/reactive-element';

export const printStyles = css`
  @media print {
    :host,
    div,
    slot,
    ::slotted(*) {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      contain: none !important;
      border-image: none;
    }
    div,
    .current,
    .beside {
      display: block !important;
    }
    slot:not(.current, .beside) {
      display: none !important;
    }
  }
`;
