import { css } from '@lit/reactive-element';

/** Declarations that make a `<dialog>` a bare layer over the whole window. */
export const wholeWindow = css`
  box-sizing: border-box;
  width: 100%;
  height: 100%;
  max-width: none;
  max-height: none;
  margin: 0;
  padding: 0;
  border: 0;
  overflow: clip;
  background: none;
  color: inherit;
`;
