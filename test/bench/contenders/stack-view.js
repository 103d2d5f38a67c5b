// The bundle is loaded by a script tag.
const stack = document.body.appendChild(document.createElement('stack-view'));
stack.style.height = '100vh';

window.contender = {
  stack,
  createPage: () => document.createElement('section'),
  push(page, animate) {
    stack.push(page, animate ? 'push' : 'immediate');
    return stack.finished;
  },
  pop(animate) {
    stack.pop(animate ? 'pop' : 'immediate');
    return stack.finished;
  },
};
