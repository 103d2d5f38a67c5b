// Markup that the browser's own parser leaves inert must stay inert in a loaded file.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mountStack, nextEvent } from '../support/helpers.js';

const seed = Number(window.modelSettings.seed ?? 1);
const numRuns = window.modelSettings.operations ? 3000 : 120;

const TAGS =
  `noscript noscript noscript NOSCRIPT noframes noembed template textarea title xmp iframe style svg math
  foreignObject mtext select table td p b a div head body`.split(/\s+/);
const PIECES = [
  ...TAGS.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  ...['<i title="', '">', '"', '<!--', '-->', '<![CDATA[', ']]>', '>', '<', '\r\n'],
  ...['<noscript title=">">', '<noscript/>', '</noscript x=">">', '</noscriptx>', '<noscript '],
  ...['<x-host>', '</x-host>', '<template shadowrootmode=open>', '<template shadowrootmode=no>'],
];
const TRAP = '<u data-trap=N>';
const markup = fc
  .array(fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...PIECES) }, fc.constant(TRAP)), {
    maxLength: 16,
    size: 'max',
  })
  .map((pieces) => pieces.map((piece, index) => piece.replace('=N', `=${index}`)).join(''));

const EXAMPLES = [
  '<noscript><img alt="</noframes><u data-trap=1>"></noscript>',
  '<noscript></noframes><u data-trap=1></noscript>',
  '<noframes></noscript><u data-trap=1></noframes>',
  '<div><noscript></div><u data-trap=1></noscript>',
  '<div><template shadowrootmode=open><template></template><noscript></template><u data-trap=1>',
  '<x-host><template shadowrootmode=open></template><template shadowrootmode=open><u data-trap=1>',
  '<noscript><i title="</noscript><u data-trap=1>">',
];

/** The traps that are live elements under `root`. */
function trapsIn(root) {
  const found = [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.hasAttribute('data-trap') ? [element.getAttribute('data-trap')] : []),
    ...(element.shadowRoot ? trapsIn(element.shadowRoot) : []),
  ]);
  return [...new Set(found)];
}

describe('a loaded file', () => {
  it(`has no live element that the browser leaves inert, seed ${seed}`, async function () {
    this.timeout(0);
    const stack = await mountStack('<section></section>');
    let [live, inert] = [0, 0];
    const property = fc.asyncProperty(markup, async (html) => {
      const url = `/served/page.html?${new URLSearchParams({ body: `<!doctype html>${html}` })}`;
      const frame = Object.assign(document.createElement('iframe'), { src: url });
      await nextEvent(document.body.appendChild(frame), 'load');
      const expected = trapsIn(frame.contentDocument);
      frame.remove();
      const item = stack.push(url, 'immediate');
      expect(await item.loaded).to.equal(true);
      const actual = trapsIn(item);
      stack.pop('immediate');
      live += actual.length;
      inert += html.split('data-trap').length - 1 - expected.length;
      expect(expected).to.include.members(actual);
    });
    const examples = EXAMPLES.map((html) => [html]);
    const limits = { interruptAfterTimeLimit: 600_000, markInterruptAsFailure: true };
    await fc.assert(property, { seed, numRuns, examples, includeErrorInReport: true, ...limits });
    expect(Math.min(live, inert)).to.be.above(20);
  });
});
