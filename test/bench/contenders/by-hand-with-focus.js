// The floor, and the one duty that costs a stack most: moving focus to the page on top.
import './by-hand.js';

const { contender } = window;
const host = document.body.lastChild;

for (const name of ['push', 'pop']) {
  const move = contender[name];
  contender[name] = async (...args) => {
    await move(...args);
    host.lastChild.tabIndex = -1;
    host.lastChild.focus({ preventScroll: true });
  };
}
