// Every page but the first covers the window.
import './stack-view.js';

const { createPage } = window.contender;

window.contender.createPage = () => {
  const page = createPage();
  page.dataset.stackPresent = 'full';
  return page;
};
