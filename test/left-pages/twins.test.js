// Two pages get the same random markup. That markup alone in the document is the measure.
// MODEL_OPERATIONS and MODEL_SEED, from the environment, make the run longer or another.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { frames, mount } from '../support/helpers.js';
import { drive, hasTouch as hasDevTools } from '../support/input.js';
import { openWay, WAYS, withRules } from './ways.js';

const seed = Number(window.modelSettings.seed ?? 1);
const numRuns = window.modelSettings.operations ? 40 : 5;

const IDS = ['q', 'total', 'f', 'l', '1st', 'é'];
const RULES = `#q { color: red } p > #total, [name=size] { margin: 3px } #f :checked { opacity: .5 }
  #\\31 st { font-size: 9px } label[for=q] { font-weight: bold } :not(#é) { word-spacing: 2px }`;
const PROPERTIES = [
  'color',
  'marginLeft',
  'opacity',
  'fontSize',
  'fontWeight',
  'wordSpacing',
  'letterSpacing',
];

/** Each gets an `id` attribute or none, the id of some element, a name, a flag and a text. */
const PARTS = [
  (id, to, name, on, text) => `<label ${id} for="${to}">${text}</label>`,
  (id, to, name, on, text) => `<input ${id} name="${name}-text" list="${to}" value="${text}">`,
  (id, to, name, on, text) =>
    `<input ${id} type="radio" name="${name}" value="${text}" ${on ? 'checked' : ''}>`,
  (id, to, name, on, text) => `<input ${id} type="radio" name="${name}" value="${text}" checked>`,
  (id, to, name, on, text) => `<input ${id} type="checkbox" name="${text}" form="${to}" checked>`,
  (id, to, name, on, text) =>
    `<button ${id} aria-labelledby="${to} q" aria-describedby="total">${text}</button>`,
  (id, to, name, on, text) =>
    `<div ${id} role="group" aria-owns="${to}" aria-label="${text}"></div>`,
  (id, to, name, on, text) => `<p><output ${id} for="${to} total">${text}</output></p>`,
  (id, to, name, on, text) => `<datalist ${id}><option>${text}</option></datalist>`,
  (id, to, name, on, text) =>
    `<table><tr><th ${id}>${text}</th></tr><tr><td headers="${to}">1</td></tr></table>`,
  (id, to, name, on, text) =>
    `<details ${id} name="${name}"><summary>${text}</summary>More</details>`,
  (id, to, name, on, text) =>
    `<svg width="9" height="9"><rect ${id} width="${text.length}" height="9"/><use href="#${to}"/></svg>`,
  (id, to) => `<style ${id}>[id="${to}"] { letter-spacing: 1px }</style>`,
];
const FORM = (id, to, name, on, text) => `<form ${id}>${PARTS[3]('', to, name, on, text)}</form>`;

const partOf = (kinds) =>
  fc.tuple(
    fc.constantFrom(...kinds),
    fc.constantFrom(...IDS),
    fc.constantFrom('size', 'plan'),
    fc.boolean(),
  );

function markupOf(parts, ids) {
  return parts
    .map(([part, ...rest], index) =>
      part(ids[index] ? `id="${ids[index]}"` : '', ...rest, `t${index}`),
    )
    .join('');
}

/** What a script, a screen reader and a server get from `page`. Elements are told by their places. */
function describePage(page) {
  const all = [...page.querySelectorAll('*')];
  const placeOf = (element) =>
    element && (element.contains(page) ? 'around' : all.indexOf(element));
  const sentBy = (form) => [...new FormData(form)].map(String);
  return [
    ...IDS.map((id) => `#${id} ${placeOf(document.getElementById(id))}`),
    ...[...page.querySelectorAll('form')].map((form) => `sends ${sentBy(form)}`),
    ...all.map((element, place) => {
      const { localName, checked, value, open, labels, list, form, control } = element;
      const style = getComputedStyle(element);
      const related = [list, form, control, ...(labels ?? [])].map(placeOf);
      const styles = PROPERTIES.map((name) => style[name]);
      const drawn = element.getBBox?.().width;
      return JSON.stringify([place, localName, checked, value, open, related, styles, drawn]);
    }),
  ];
}

/** Only Chromium's driver can read the tree. In version 111, a <details> is in it or not by chance. */
async function accessibleNodes() {
  if (!hasDevTools || !('name' in HTMLDetailsElement.prototype)) return [];
  const { nodes } = await drive('devtools', 'Accessibility.getFullAXTree');
  const stateOf = ({ properties = [] }) =>
    properties.find(({ name }) => name === 'checked')?.value.value;
  return (
    nodes
      .filter(
        ({ ignored, role }) => !ignored && !/generic|none|dialog|Root|InlineText/.test(role.value),
      )
      .map(
        (node) =>
          `${node.role.value} ${node.name?.value} ${node.description?.value} ${stateOf(node)}`,
      )
      // A sheet's handle, and the frames of a sheet and a swipe view.
      .filter((line) => !/^(button Close|group {2})/.test(line))
      .sort()
  );
}

const pictureOf = async (page) => [...describePage(page), ...(await accessibleNodes())];

/** Names the lines that differ, which a failed property would not show. */
function expectLike(actual, expected) {
  const count = (lines, line) => lines.filter((other) => other === line).length;
  const only = (lines, others) =>
    lines.filter((line) => count(lines, line) > count(others, line)).join('\n');
  expect(actual, `Got:\n${only(actual, expected)}\nLacks:\n${only(expected, actual)}\n`).to.eql(
    expected,
  );
}

function use(page, picks) {
  const controls = page.querySelectorAll('input,summary');
  for (const control of picks.flatMap((pick) => controls[pick % controls.length] ?? [])) {
    if (control.type === 'text') control.value += '!';
    else control.click();
  }
}

for (const [name, way] of Object.entries(WAYS)) {
  it(`a page behaves as it does alone, and the first comes back as it was left: ${name}`, async function () {
    this.timeout(numRuns * 20_000);
    const pages = fc.asyncProperty(
      fc.array(partOf([...PARTS, FORM]), { minLength: 12, maxLength: 24 }),
      fc.shuffledSubarray([...IDS, ...Array(6).fill('')], { minLength: 12 }),
      fc.array(fc.nat(30), { minLength: 3, maxLength: 6 }),
      async (parts, ids, picks) => {
        const markup = markupOf(parts, ids);
        const alone = await mount(`<section>${markup}</section>`);
        const expected = await pictureOf(alone);
        use(alone, picks.slice(1));
        const expectedAfterUse = await pictureOf(alone);
        alone.remove();

        const { view, first, leave, comeBack } = await openWay(way, markup);
        try {
          use(first, picks);
          const asLeft = [...(await pictureOf(first)), first.innerHTML];
          const second = await leave();
          await frames();
          expectLike(await pictureOf(second), expected);
          use(second, picks.slice(1));
          expectLike(await pictureOf(second), expectedAfterUse);
          await comeBack();
          await frames();
          expectLike([...(await pictureOf(first)), first.innerHTML], asLeft);
        } finally {
          view.remove();
        }
      },
    );
    await withRules(RULES, () =>
      fc.assert(pages, { seed, numRuns, endOnFailure: true, includeErrorInReport: true }),
    );
  });
}
