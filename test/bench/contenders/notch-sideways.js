// Pages with a toolbar each, on a phone that is on its side.
import './framed.js';

document.documentElement.style.cssText =
  '--safe-area-inset-left: 47px; --safe-area-inset-right: 47px; --safe-area-inset-bottom: 21px';
