// Pages with a toolbar each, on a phone that is upright.
import './framed.js';

document.documentElement.style.cssText =
  '--safe-area-inset-top: 47px; --safe-area-inset-bottom: 34px';
