import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  :host([hidden]) {
    display: none;
  }
  #frame {
    flex: auto;
    min-height: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    padding: var(--stack-safe-area);
  }
  [part] {
    display: block;
  }
  #body {
    overflow: var(--_stack-overflow, auto);
    outline-offset: -2px;
  }
  @media print {
    :host(:not([hidden])),
    #frame {
      display: block;
    }
    #body {
      overflow: visible;
    }
  }
  [part='loading'],
  [part='error'] {
    padding: 3em 1em;
    text-align: center;
  }
  /* Quick loads show nothing, rather than a flash. */
  [part='loading'] {
    animation: delay 150ms;
  }
  @keyframes delay {
    from,
    to {
      visibility: hidden;
    }
  }
`;
