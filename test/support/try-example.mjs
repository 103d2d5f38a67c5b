// Plays the steps in an example's `<!-- try: … -->` comment, as a user would.

/** Runs in the page: the text that a user can see. It throws while a view moves. */
function visibleText() {
  const textIn = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE) return '';
    if (node.busy === true) throw new Error('A view is still moving.');
    const { display, contentVisibility } = getComputedStyle(node);
    if (display === 'none' || contentVisibility === 'hidden') return '';
    // The page beneath is laid out above its stack.
    const isAbove = () =>
      node.getBoundingClientRect().bottom < node.parentElement.getBoundingClientRect().top;
    if (node.matches('#pages > slot') && isAbove()) return '';
    const slotted = node.assignedNodes?.() ?? [];
    return [...(slotted.length ? slotted : (node.shadowRoot ?? node).childNodes)]
      .map(textIn)
      .join('');
  };
  return { text: textIn(document.body).replace(/\s+/g, ' ') };
}

const STEPS = {
  click: (browser, text) => browser.click(text, 'a,button,label,input'),
  type: (browser, text) => browser.type(text),
  press: (browser, key) => browser.press(key),
  back: (browser) => browser.evaluate(() => void setTimeout(() => history.back())),
  forward: (browser) =>
    browser.evaluate(
      () => new Promise((done) => history.forward(addEventListener('popstate', () => done()))),
    ),
  reload: (browser) => browser.reload(),
  see: (browser, wanted) =>
    browser.expect(visibleText, ({ text }) => text?.includes(wanted), wanted),
  gone: (browser, wanted) =>
    browser.expect(visibleText, ({ text }) => text?.includes(wanted) === false, wanted),
  check: (browser, expression) => browser.expect((code) => !!(0, eval)(code), true, expression),
};

export async function tryExample(browser, steps) {
  for (const step of steps.split(' | ')) {
    const [, verb, rest] = /^(\w+) ?(.*)/.exec(step);
    await STEPS[verb](browser, rest).catch((cause) => {
      throw new Error(`The step "${step}" failed: ${cause.message}`, { cause });
    });
  }
}
