// What flies, and what is around it, for the pixel tests.
import fc from 'fast-check';

export const PICTURE = (() => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 160, height: 80 });
  const context = canvas.getContext('2d');
  for (const [index, colour] of ['#f00', '#00f', '#080', '#000'].entries()) {
    context.fillStyle = colour;
    context.fillRect(index * 40, (index % 2) * 20, 40, 60);
  }
  return canvas.toDataURL();
})();

const KEY = 'data-stack-shared="k"';
const fit = fc.constantFrom('cover', 'contain', 'fill', 'none', 'scale-down');
const position = fc.constantFrom('center', 'left top', '80% 20%', 'right 10px bottom 5px');
const size = fc.constantFrom('width: 90px; height: 90px', 'width: 200px; height: 70px');
const frame = fc.constantFrom('', 'border-radius: 16px', 'border: 5px solid; background: #444');
const picture = (key = KEY) =>
  fc
    .tuple(fit, position, size, frame)
    .map(
      ([fit, position, size, frame]) =>
        `<img ${key} src="${PICTURE}" style="display: block; object-fit: ${fit}; object-position: ${position}; ${size}; ${frame}">`,
    );
const WORDS = 'Seven long words that have to wrap';
const BOX = 'width: 200px; height: 90px; margin: 0';
const DARK = '<p style="margin: 0; height: 40px; background: #000"></p>';
/** What the cards and rows of real apps hold, or are. */
export const WIDGETS = {
  ellipsis: `<h2 ${KEY} style="margin: 0; width: 150px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis">${WORDS}</h2>`,
  clamped: `<h2 ${KEY} style="margin: 0; width: 150px; overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2">${WORDS}</h2>`,
  centred: `<h2 ${KEY} style="margin: 0; width: 240px; text-align: center">${WORDS}</h2>`,
  rightToLeft: `<h2 ${KEY} dir="rtl" style="margin: 0; width: 240px">${WORDS}</h2>`,
  vertical: `<h2 ${KEY} style="margin: 0; height: 150px; writing-mode: vertical-rl">${WORDS}</h2>`,
  listItem: `<ol start="88" style="margin: 0; font: bold 28px sans-serif"><li ${KEY}>Item</li></ol>`,
  cell: `<table><tr><td ${KEY} style="${BOX}; background: #000; color: #fff; font-size: 30px">Cell</td></tr></table>`,
  button: `<button ${KEY} style="${BOX}; font: bold 30px sans-serif">Press</button>`,
  fields: `<div ${KEY} style="${BOX}"><select style="font: bold 30px sans-serif"><option>One<option selected>Second</select><input type="checkbox" checked style="width: 30px; height: 30px"></div>`,
  backdrop: `<div ${KEY} style="${BOX}; background: url(${PICTURE}) center / cover"></div>`,
  drawing: `<svg ${KEY} viewBox="0 0 10 10" width="120" height="90"><circle cx="5" cy="5" r="5"/></svg>`,
  crowd: `<div ${KEY} style="width: 200px; display: flex; flex-wrap: wrap">${'<i style="padding: 5px; background: #000"></i>'.repeat(240)}</div>`,
  scroller: `<div ${KEY} data-scrolled style="${BOX}; overflow: hidden">${DARK}<p style="margin: 0; height: 300px"></p></div>`,
  spilling: `<div ${KEY} style="${BOX}; position: relative; background: #000"><i style="position: absolute; inset: -15px -15px auto auto; padding: 20px; background: #00f"></i></div>`,
  closed: `<div ${KEY} style="${BOX}"><x-closed-box></x-closed-box></div>`,
  icon: `<div ${KEY} style="${BOX}"><style>.icon::before { content: url(${PICTURE}) }</style><i class="icon"></i></div>`,
  oval: `<img ${KEY} src="${PICTURE}" style="width: 200px; height: 90px; border-radius: 50%">`,
  moved: `<img ${KEY} src="${PICTURE}" style="width: 90px; height: 90px; object-position: right 10px bottom 5px">`,
  ringed: `<img ${KEY} src="${PICTURE}" style="width: 90px; height: 90px; padding: 12px; border-radius: 50%">`,
  shifted: `<div ${KEY} style="${BOX}; background: #000; transform: translate(20px, 10px) scale(.8)"></div>`,
};
customElements.define(
  'x-closed-box',
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'closed' }).innerHTML = DARK;
    }
  },
);
export const subjects = {
  widget: fc.constantFrom(...Object.values(WIDGETS)),
  picture: picture(),
  text: fc.constantFrom(
    `<h2 ${KEY} style="margin: 0; width: 150px">${WORDS}</h2>`,
    `<p style="margin: 0; width: 150px; font-size: 24px">Of <b ${KEY}>${WORDS}</b></p>`,
    `<p style="margin: 0; font: 28px/3 sans-serif">A <b ${KEY}>title</b></p>`,
  ),
  card: picture('data-stack-shared="inner"').map(
    (inner) => `<div ${KEY} style="width: 220px; padding: 8px; background: #206">${inner}</div>`,
  ),
};
export const SETTINGS = {
  plain: (html) => html,
  scaled: (html) => `<div style="scale: 1.3; width: 230px">${html}</div>`,
  zoomed: (html) => `<div style="zoom: 1.25">${html}</div>`,
  turned: (html) => `<div style="transform: rotate(12deg)">${html}</div>`,
  scrolled: (html) =>
    `<div style="overflow: hidden; height: 50px; border: 4px solid"><div style="margin-top: -20px">${html}</div></div>`,
  shaped: (html) => `<div style="clip-path: circle(40px at 45px 40px)">${html}</div>`,
  faint: (html) => `<div style="opacity: .3">${html}</div>`,
  badged: (html) =>
    `${html}<i style="position: absolute; inset: 10px auto auto 10px; padding: 20px; background: #ff0"></i>`,
  tilted: (html) => `<div style="transform: perspective(300px) rotateY(30deg)">${html}</div>`,
  contained: (html) => `<div style="contain: paint; height: 40px">${html}</div>`,
  rounded: (html) =>
    `<div style="overflow: hidden; border-radius: 60px; width: 200px; height: 120px; padding: 6px">${html}</div>`,
  narrowed: (html) => `<div style="overflow-x: clip; width: 70px; height: 20px">${html}</div>`,
  escaped: (html) =>
    `<div style="overflow: hidden; height: 30px"><div style="position: absolute">${html}</div></div>`,
  overhung: (html) =>
    `${html}<p style="position: relative; margin: 0; height: 9px"><i style="position: absolute; inset: auto auto 15px 30px; padding: 20px; background: #ff0"></i></p>`,
  farCovered: (html) =>
    `${html}${'<b></b>'.repeat(5)}<i style="position: absolute; inset: 0 auto auto 20px; padding: 25px; background: #ff0"></i><b></b>`,
  barred: (html) =>
    `<header style="position: sticky; top: 0; z-index: 1; height: 40px; margin: 0 -9px -30px; background: #ff0"></header>${html}`,
};
export const placed = (html, setting, left, top) =>
  `<div title="${setting}" style="position: absolute; left: ${left + 40}px; top: ${top + 20}px; width: 260px">${SETTINGS[setting](html)}</div>`;
export const scene = (subject) =>
  fc
    .tuple(subject, fc.constantFrom(...Object.keys(SETTINGS)), fc.nat(90), fc.nat(110))
    .map((inputs) => placed(...inputs));
