import { expect } from '@open-wc/testing';
import {
  byId,
  expectSame,
  focused,
  mount,
  page,
  part,
  parts,
  reportedErrors,
  sections,
  SIZE,
  until,
} from '../support/helpers.js';
import {
  centreOf,
  chromiumOnly,
  click,
  drive,
  emulateMedia,
  press,
  touch,
} from '../support/input.js';

const titled = (id, attributes = '', content = id) =>
  `<section id="${id}" data-stack-title="${id.toUpperCase()}" ${attributes}>${content}</section>`;
const texts = (elements) => elements.map((element) => element.textContent.trim());
const THREE = titled('a') + titled('b') + titled('c');

async function mountControl(control, pages = THREE, tag = 'switch-view', dir = 'ltr') {
  const holder = await mount(
    `<div dir="${dir}" style="width: 400px">${control}<${tag} id="view" style="${SIZE}">${pages}</${tag}></div>`,
  );
  const [element, view] = holder.children;
  await element.updateComplete;
  return [element, view];
}

async function tap(element) {
  await touch('Start', [centreOf(element)]);
  await touch('End', [], 30);
}

describe('every control', () => {
  for (const tag of ['stack-toolbar', 'stack-indicator', 'stack-tabs', 'stack-router']) {
    it(`<${tag}> says once that its "for" matches nothing`, async () => {
      const errors = await reportedErrors(async (reported) => {
        await mountControl(`<${tag} for="nope"></${tag}>`);
        await until(() => reported.length);
      });
      expect(errors.map(String)).to.have.length(1);
      expect(errors[0].message).to.include(
        `<${tag} for="nope"> matches nothing; give the id of a <`,
      );
    });
  }

  it('finds a view that is replaced', async () => {
    const [tabs, view] = await mountControl('<stack-tabs for="view"></stack-tabs>');
    view.outerHTML = `<swipe-view id="view">${titled('x')}</swipe-view>`;
    await until(() => texts(parts(tabs, 'label')).join() === 'X');
  });
});

describe('<stack-tabs>', () => {
  for (const variant of ['tabs', 'bar', 'rail', 'list']) {
    it(`${variant}: shows titles, icons and badges as text, follows clicks, and passes axe`, async () => {
      const pages =
        titled('a', 'data-stack-icon="★" data-stack-badge="<b>"') +
        `<template data-stack-title="<i>B">${sections('b')}</template>`;
      const [tabs, view] = await mountControl(
        `<stack-tabs for="view" variant="${variant}"></stack-tabs>`,
        pages,
      );
      expect(['label', 'icon', 'badge'].map((name) => texts(parts(tabs, name)))).to.eql([
        ['A', '<i>B'],
        ['★'],
        ['<b>'],
      ]);
      await click(parts(tabs, 'tab')[1]);
      const current = part(tabs, 'current');
      expect([
        view.currentIndex,
        texts([current]),
        variant === 'tabs' ? current.ariaSelected : current.ariaCurrent,
      ]).to.eql([1, ['<i>B'], variant === 'tabs' ? 'true' : 'page']);
      await until(() => view.currentItem.dataset.stackStatus === 'active');
      await expect(tabs.parentNode).to.be.accessible();
    });
  }

  for (const [dir, next] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`follows the keys of the tabs pattern (${dir})`, async () => {
      const [tabs, view] = await mountControl(
        '<stack-tabs for="view"></stack-tabs>',
        THREE,
        'swipe-view',
        dir,
      );
      part(tabs, 'current').focus();
      for (const [key, index] of [
        [next, 1],
        ['End', 2],
        [next, 0],
        ['End', 2],
        ['Home', 0],
      ]) {
        await press(key);
        expect(view.currentIndex).to.equal(index);
        expectSame(focused(), parts(tabs, 'tab')[index]);
      }
      expect(parts(tabs, 'tab').map((tab) => tab.tabIndex)).to.eql([0, -1, -1]);
      expect([byId('a').role, byId('a').ariaLabel]).to.eql(['tabpanel', 'A']);
    });
  }

  chromiumOnly(it)('keeps a badge readable in forced colours', async () => {
    await emulateMedia({ 'forced-colors': 'active' });
    try {
      const pages = titled('a', 'data-stack-badge="3"');
      const [tabs] = await mountControl('<stack-tabs for="view"></stack-tabs>', pages);
      const { color } = getComputedStyle(part(tabs, 'badge'));
      expect(color).not.to.equal(getComputedStyle(byId('a')).backgroundColor);
    } finally {
      await emulateMedia();
    }
  });

  it('follows pages and badges at run time', async () => {
    const [tabs, view] = await mountControl('<stack-tabs for="view"></stack-tabs>');
    byId('a').remove();
    view.insertAdjacentHTML('beforeend', titled('d'));
    await until(() => texts(parts(tabs, 'label')).join('') === 'BCD');
    byId('c').dataset.stackBadge = '3';
    await until(() => part(tabs, 'badge')?.textContent === '3');
  });

  it('shows a subset, groups, dividers and icons by id or URL', async () => {
    const pages =
      titled('a', 'data-stack-icon="#star"', '<template id="star"><svg></svg></template>') +
      titled('b') +
      titled(
        'c',
        'data-stack-group="More" data-stack-divider data-stack-icon="/test/fixtures/site/más páginas/dot.svg"',
      );
    const [tabs] = await mountControl(
      '<stack-tabs for="view" variant="list" pages="0 c"></stack-tabs>',
      pages,
    );
    expect([
      texts(parts(tabs, 'label')),
      texts(parts(tabs, 'heading')),
      parts(tabs, 'divider').length,
    ]).to.eql([['A', 'C'], ['More'], 1]);
    const [svg, image] = parts(tabs, 'icon').map((icon) => icon.firstElementChild);
    expect([
      svg.localName,
      getComputedStyle(image).webkitMaskImage.includes('/m%C3%A1s%20p%C3%A1ginas/dot.svg'),
    ]).to.eql(['svg', true]);
  });

  it('unwinds the stack of the current destination when that is chosen again', async () => {
    const [tabs] = await mountControl(
      '<stack-tabs for="view" variant="bar"></stack-tabs>',
      `<stack-view id="inner" data-stack-title="A">${sections('x', 'y', 'z')}</stack-view>${titled('b')}`,
    );
    for (const [index, depth] of [
      [1, 3],
      [0, 3],
      [0, 1],
    ]) {
      await click(parts(tabs, 'tab')[index]);
      expect(byId('inner').depth).to.equal(depth);
    }
  });

  it('is a rail in landscape and a bar in portrait', async () => {
    const [tabs] = await mountControl('<stack-tabs for="view" variant="auto"></stack-tabs>');
    const direction = () => getComputedStyle(part(tabs, 'list')).flexDirection;
    expect(direction()).to.equal('column');
    await drive('resize', 500, 800);
    await until(() => direction() === 'row');
    await drive('resize', 800, 600);
  });

  chromiumOnly(it)('follows a tap', async () => {
    const [tabs, view] = await mountControl('<stack-tabs for="view"></stack-tabs>');
    await tap(parts(tabs, 'tab')[2]);
    await until(() => view.currentIndex === 2);
  });
});

describe('<stack-indicator>', () => {
  it('shows the position, and follows the pages', async () => {
    const [indicator, view] = await mountControl('<stack-indicator for="view"></stack-indicator>');
    view.append(page('d'));
    view.setCurrentIndex(1);
    await indicator.updateComplete;
    expect([
      parts(indicator, 'dot').indexOf(part(indicator, 'current')),
      indicator.shadowRoot.querySelector('[role=img]').ariaLabel,
    ]).to.eql([1, 'Page 2 of 4']);
    await expect(indicator).to.be.accessible();
  });

  it('has buttons when interactive, in right-to-left order too', async () => {
    const [indicator, view] = await mountControl(
      '<stack-indicator for="view" interactive></stack-indicator>',
      THREE,
      'swipe-view',
      'rtl',
    );
    await click(parts(indicator, 'button')[1]);
    parts(indicator, 'button')[1].focus();
    await press('ArrowLeft');
    expect(view.currentIndex).to.equal(2);
    await expect(indicator).to.be.accessible();
  });

  chromiumOnly(it)('follows a tap', async () => {
    const [indicator, view] = await mountControl(
      '<stack-indicator for="view" interactive></stack-indicator>',
    );
    await tap(parts(indicator, 'button')[2]);
    await until(() => view.currentIndex === 2);
  });
});

describe('<stack-toolbar>', () => {
  const TOOLBAR =
    '<stack-toolbar for="view"><button id="menu" slot="menu">Menu</button></stack-toolbar>';
  const titleOf = (toolbar) => part(toolbar, 'title').textContent.trim();

  it('shows the title, and a back button or else the menu', async () => {
    const [toolbar, stack] = await mountControl(TOOLBAR, THREE, 'stack-view');
    expect([titleOf(toolbar), byId('menu').checkVisibility()]).to.eql(['C', false]);
    await expect(toolbar).to.be.accessible();
    await click(part(toolbar, 'back'));
    part(toolbar, 'back').focus();
    await press('Enter');
    expect([
      stack.depth,
      titleOf(toolbar),
      part(toolbar, 'back'),
      byId('menu').checkVisibility(),
      focused().id,
    ]).to.eql([1, 'A', null, true, 'a']);
    byId('a').dataset.stackTitle = '<b>New';
    await until(() => titleOf(toolbar) === '<b>New');
  });

  it('gives the menu nothing of a double click on the back button', async () => {
    const [toolbar, stack] = await mountControl(TOOLBAR, THREE, 'stack-view');
    let clicks = 0;
    byId('menu').onclick = () => clicks++;
    stack.pop('immediate');
    stack.transition = 'none';
    await toolbar.updateComplete;
    await drive('mouse', 'double', ...centreOf(part(toolbar, 'back')));
    expect([stack.depth, clicks]).to.eql([1, 0]);
    await click(byId('menu'));
    expect(clicks).to.equal(1);
  });

  it('follows the innermost active stack', async () => {
    const [toolbar, view] = await mountControl(
      TOOLBAR,
      `<stack-view id="inner">${titled('x')}${titled('y')}</stack-view>${titled('b')}`,
    );
    expect([titleOf(toolbar), !!part(toolbar, 'back')]).to.eql(['Y', true]);
    view.setCurrentIndex(1);
    await toolbar.updateComplete;
    expect([titleOf(toolbar), !!part(toolbar, 'back')]).to.eql(['B', false]);
  });

  it("shows the current page's own tools, and gives them back", async () => {
    const [toolbar, stack] = await mountControl(
      TOOLBAR,
      `<stack-page id="p"><button id="tool" slot="tools" data-stack-push="#next">Add</button></stack-page><template id="next">${titled('n')}</template>`,
      'stack-view',
    );
    expectSame(byId('tool').parentNode, toolbar);
    await click(byId('tool'));
    expectSame(byId('tool').parentNode, byId('p'));
    await stack.back();
    await until(() => focused() === byId('tool'));
    toolbar.remove();
    expectSame(byId('tool').parentNode, byId('p'));
  });

  it('puts the back button on the right in right-to-left text', async () => {
    const [toolbar] = await mountControl(TOOLBAR, THREE, 'stack-view', 'rtl');
    expect(centreOf(part(toolbar, 'back'))[0]).to.be.above(350);
  });

  chromiumOnly(it)('goes back on a tap', async () => {
    const [toolbar, stack] = await mountControl(TOOLBAR, THREE, 'stack-view');
    await tap(part(toolbar, 'back'));
    await until(() => stack.depth === 2);
  });
});
