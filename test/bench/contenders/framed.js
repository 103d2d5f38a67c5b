// Pages with a toolbar each, on a screen with no insets.
import './stack-view.js';

window.contender.createPage = () => {
  const page = document.createElement('stack-page');
  page.innerHTML = '<div></div><stack-toolbar slot="header"></stack-toolbar>';
  return page;
};
