import { expect } from '@open-wc/testing';
import {
  byId,
  frames,
  mount,
  mountStack,
  nextEvent,
  page,
  sections,
  until,
} from '../support/helpers.js';
import { click } from '../support/input.js';
import { play } from '../support/media.js';
import { inEachWay } from './ways.js';

inEachWay('audio and video', (open, way) => {
  const isLeft = way !== 'a sheet';

  it(isLeft ? 'pause, and only those with autoplay go on after it' : 'play on', async () => {
    const { first, leave, comeBack } = await open(
      '<audio></audio><video autoplay></video><p data-stack-keep-playing><audio></audio></p>',
    );
    await click(first);
    const media = [...first.querySelectorAll('audio,video')].map(play);
    const paused = () => media.map((one) => one.paused);
    await leave('');
    expect(paused()).to.eql([isLeft, isLeft, false]);
    await comeBack();
    expect(paused()).to.eql([isLeft, false, false]);
  });
});

describe('audio and video', () => {
  it('cannot start in a page that is left, also in a shadow root', async () => {
    const stack = await mountStack('<p id="a"><span id="player"></span></p>');
    const root = byId('player').attachShadow({ mode: 'open' });
    await click(stack);
    stack.push(page('b'), 'immediate');
    for (const parent of [byId('a'), root]) {
      const video = parent.appendChild(document.createElement('video'));
      await nextEvent(play(video), 'pause');
      expect(video.paused).to.equal(true);
    }
  });

  it('stay paused in a covered page when the tab around it returns', async () => {
    const tabs = await mount(`<switch-view style="height: 99px"><stack-view id="stack">
      <p><video id="m" autoplay></video></p></stack-view><p></p></switch-view>`);
    await click(tabs);
    play(byId('m'));
    tabs.currentIndex = 1;
    byId('stack').push(page('b'));
    tabs.currentIndex = 0;
    await frames();
    expect(byId('m').paused).to.equal(true);
    byId('stack').pop();
    expect(byId('m').paused).to.equal(false);
  });

  it('play on beside the current page, and in a page that stays visible', async () => {
    const stack = await mount(`<stack-view split="300px" style="width: 700px; height: 99px">
      <p><audio></audio></p><p data-stack-visible><audio></audio></p></stack-view>`);
    await until(() => stack.get(0).dataset.stackStatus === 'active');
    await click(stack);
    const media = [...stack.querySelectorAll('audio')].map(play);
    stack.push(page('c'));
    await stack.finished;
    expect(media.map(({ paused }) => paused)).to.eql([false, false]);
  });

  it('stop in a popped child whatever it asks, also in a shadow root and from the middle', async () => {
    const stack = await mountStack(sections('a', 'b', 'c'));
    await click(stack);
    for (const id of 'bc') byId(id).dataset.stackKeepPlaying = '';
    const media = [byId('b'), byId('c').attachShadow({ mode: 'open' })].map((parent) =>
      play(parent.appendChild(document.createElement('video'))),
    );
    await frames();
    expect(media.map(({ paused }) => paused)).to.eql([false, false]);
    stack.pop(null, 'immediate');
    expect(media.map(({ paused }) => paused)).to.eql([true, true]);
  });

  it('do not start in a page that has gone back to where it came from', async () => {
    const home = await mount('<div><p><video id="m" autoplay></video></p></div>');
    const stack = await mountStack(sections('a'));
    await click(stack);
    stack.push(home.firstChild, 'immediate');
    play(byId('m'));
    stack.pop();
    await stack.finished;
    expect([home.childElementCount, byId('m').paused]).to.eql([1, true]);
  });
});
