import './stack-view.js';

window.contender.stack.keepReady = true;
