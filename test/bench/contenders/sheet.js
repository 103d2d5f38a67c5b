import './stack-view.js';

const { stack } = window.contender;

Object.assign(window.contender, {
  showBase: (page) => stack.push(page),
  openSheet: (content) => stack.push({ item: content, present: 'sheet' }),
  closeSheet: () => stack.pop('immediate'),
});
