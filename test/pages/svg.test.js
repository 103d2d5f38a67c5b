import { expect } from '@open-wc/testing';
import { byId, mount, mountStack, page, SIZE } from '../support/helpers.js';
import { screenshot } from '../support/pixels.js';
import { inEachView } from '../support/views.js';

/** Six squares, each of which looks different without the resource that it names. */
const PICTURE = `<svg width="300" height="40" style="position: absolute; inset: 0">
  <linearGradient id="gradient"><stop stop-color="red"/></linearGradient>
  <clipPath id="clip"><rect width="1" height="1"/></clipPath>
  <mask id="mask"><rect width="1" height="1" fill="white"/></mask>
  <pattern id="pattern" width="1" height="1"><rect width="99" height="99" fill="red"/></pattern>
  <filter id="filter"><feFlood flood-color="red"/></filter>
  <marker id="marker" markerWidth="40" markerHeight="40"><rect width="40" height="40" fill="red"/></marker>
  <rect width="40" height="40" fill="url(#gradient)"/>
  <rect x="50" width="40" height="40" clip-path="url(#clip)"/>
  <rect x="100" width="40" height="40" mask="url(#mask)"/>
  <rect x="150" width="40" height="40" fill="url(#pattern)"/>
  <rect x="200" width="40" height="40" filter="url(#filter)"/>
  <path d="M250 0h1" stroke="red" marker-start="url(#marker)"/>
</svg>`;
const WITH_PICTURE = `<section>${PICTURE}</section>`;

async function squares() {
  const colourAt = await screenshot();
  return [0, 1, 2, 3, 4, 5].map((place) => colourAt(place * 50 + 20, 20).join());
}

describe('an SVG whose ids another page has too', () => {
  let inDiv;
  before(async () => {
    const div = document.body.appendChild(document.createElement('div'));
    div.innerHTML = PICTURE;
    inDiv = await squares();
    div.remove();
    expect(new Set(inDiv).size).to.equal(2);
  });

  inEachView('looks as in a div', (open) => {
    it('in the second page, and then in the first with its own ids', async () => {
      const { leave, comeBack } = await open(PICTURE, { second: PICTURE });
      await leave();
      expect(await squares()).to.eql(inDiv);
      await comeBack();
      expect(await squares()).to.eql(inDiv);
      expect(byId('a').querySelectorAll('[id]')).to.have.length(6);
    });

    it('when it is rendered late', async () => {
      await (await open(PICTURE)).leave();
      await squares();
      byId('b').innerHTML = PICTURE;
      expect(await squares()).to.eql(inDiv);
    });
  });

  it('looks so far above the other page', async () => {
    await mountStack(`<p></p>${WITH_PICTURE}${'<p></p>'.repeat(20)}${WITH_PICTURE}`);
    expect(await squares()).to.eql(inDiv);
  });

  it('looks so after a popped child', async () => {
    const stack = await mountStack(`<p></p>${WITH_PICTURE}`);
    stack.pop('immediate');
    stack.push(page('b', PICTURE), 'immediate');
    expect(await squares()).to.eql(inDiv);
  });

  it("looks so beside another tab's stack", async () => {
    const tab = `<stack-view>${WITH_PICTURE.repeat(2)}</stack-view>`;
    await mount(`<switch-view style="${SIZE}" current-index="1">${tab.repeat(2)}</switch-view>`);
    expect(await squares()).to.eql(inDiv);
  });
});
