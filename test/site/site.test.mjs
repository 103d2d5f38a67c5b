import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, beforeEach, describe, it } from 'node:test';
import { run as runCommand } from '../../src/build/pack.mjs';
import { inFirstBrowser } from '../support/e2e.mjs';

runCommand('node', ['src/build/install.mjs', 'test/site']);
const { createApp } = await import('./app.mjs');

inFirstBrowser(
  'site mode',
  { '/elsewhere': '<title>Elsewhere</title><h1>Elsewhere</h1>' },
  (context) => {
    const site = {};
    const downloads = mkdtempSync(join(tmpdir(), 'stack-view-'));
    const chromiumOnly = { skip: context.name !== 'chromium' && 'needs the DevTools protocol' };
    const returnsToDocument = {
      skip: context.name === 'webkit' && 'its driver often stops answering after such a return',
    };
    let server;
    before(async () => {
      server = createApp(site, `${context.origin}/elsewhere`).listen(0, '127.0.0.1');
      await once(server, 'listening');
    });
    after(() => {
      server.close();
      server.closeAllConnections();
      rmSync(downloads, { recursive: true });
    });

    const run = (...args) => context.browser.evaluate(...args);
    const expect = (...args) => context.browser.expect(...args);
    const click = (...args) => context.browser.click(...args);
    const until = (condition) => expect(() => 0, condition);
    const back = () => run(() => void setTimeout(() => history.back()));
    const posts = () => site.requests.filter((line) => line.startsWith('POST'));
    const isSameDocument = () => run(() => !!window.isFirstDocument);
    /** The heading on show, and the address. */
    const see = (expected) =>
      expect(() => {
        const page = window.app?.currentItem ?? document;
        const isReady = document.readyState === 'complete' && !window.app?.busy;
        return (
          isReady &&
          `${page.querySelector('h1').textContent} ${location.pathname}${location.search}`
        );
      }, expected);
    const seeNotes = (text) =>
      expect(() => (app.currentItem ?? app).querySelector('#notes').textContent, text);
    async function open(path, expected) {
      await context.browser.open(`http://127.0.0.1:${server.address().port}${path}`);
      await see(expected);
      await run(() => void (window.isFirstDocument = true));
    }
    async function write(text) {
      await click('Write');
      await see('Editor /notes/new');
      await click('Text', 'textarea');
      await context.browser.type(text);
    }
    const reset = (settings) => () =>
      void Object.assign(
        site,
        { requests: [], notes: [], user: '', release: null, hasCopy: false, prefetches: false },
        settings,
      );

    for (const hasScript of [true, false]) {
      describe(hasScript ? 'with JavaScript' : 'without', () => {
        beforeEach(reset({ hasScript }));

        it('signs in, is refused with a 422, saves with an upload, and searches', async () => {
          site.user = randomUUID();
          await open('/', 'Home /');
          await click('To notes');
          await see('Sign in /sign-in?next=%2Fnotes');
          await click('Enter');
          await see('Notes /notes');
          await write('');
          await click('Save');
          await context.browser.type('ab');
          await click('Save');
          await context.browser.find('Too short', 'p');
          await click('ab', 'textarea');
          await run(() => {
            const files = new DataTransfer();
            files.items.add(new File(['content'], 'a.txt'));
            document.querySelector('[type=file]').files = files.files;
            document.querySelector('textarea').value += '\nç';
          });
          await click('Save');
          await see('Notes /notes');
          assert.deepEqual(site.notes, ['save ab\r\nç a.txt content']);
          await seeNotes('save ab\nç a.txt content');
          await click('Find', 'input');
          await context.browser.type('z z');
          await context.browser.press('Enter');
          await see('Notes /notes?q=z+z');
          await seeNotes('');
          assert.deepEqual(posts(), ['POST /sign-in', 'POST /notes', 'POST /notes']);
          assert.deepEqual(
            [await isSameDocument(), await run(() => window.problems ?? [])],
            [hasScript, []],
          );
        });

        async function reloadMissing() {
          await open('/', 'Home /');
          await click('To missing');
          await see('Not here /missing');
          await context.browser.reload();
          await see('Not here /missing');
        }
        it("shows the server's own 404, also after a reload", reloadMissing);

        it('goes back from a reload', hasScript ? {} : returnsToDocument, async () => {
          await reloadMissing();
          await back();
          await see('Home /');
        });

        async function followOthers(afterEach) {
          const links = {
            'To plain.txt': 'Plain',
            'To bare': 'Bare',
            'To sandboxed': 'Sandboxed',
            'To away': 'Elsewhere',
            Ignored: 'Misc',
          };
          for (const [link, text] of Object.entries(links)) {
            await open('/', 'Home /');
            await click(link);
            await expect(
              (text) => !window.isFirstDocument && document.body.textContent.includes(text),
              true,
              text,
            );
            await afterEach?.();
          }
        }
        it('leaves to the browser what is no page of the site', () => followOthers());
        it('comes back from each of those', returnsToDocument, () =>
          followOthers(() => back().then(() => see('Home /'))),
        );

        it('follows a refresh that a header or a <meta> asks for', async () => {
          for (const [link, expected] of Object.entries({
            Header: 'Misc /misc',
            Meta: 'Bare /bare',
            Poll: 'Done /polling',
            Save: 'Misc /misc',
          })) {
            await open('/forwarding', 'Forwarding /forwarding');
            await click(link);
            await see(expected);
          }
          assert.deepEqual(posts(), ['POST /saving']);
        });

        it('downloads a link and the answer to a form, and stays', chromiumOnly, async () => {
          const seeFile = async (name, text) => {
            await until(
              () =>
                existsSync(join(downloads, name)) &&
                readFileSync(join(downloads, name), 'utf8') === text,
            );
            rmSync(join(downloads, name));
          };
          await open('/', 'Home /');
          await context.browser.devtools('Browser.setDownloadBehavior', {
            behavior: 'allow',
            downloadPath: downloads,
          });
          await click('To report.csv');
          await seeFile('report.csv', 'a,b');
          await see('Home /');
          await write('kept');
          await click('Export');
          await seeFile('nøte.txt', 'kept');
          assert.deepEqual(
            [await run(() => document.querySelector('textarea').value), posts()],
            ['kept', ['POST /notes/export']],
          );
        });
      });
    }

    describe('as an app', () => {
      beforeEach(reset({ hasScript: true }));
      const seeDepth = (depth) =>
        site.hasScript &&
        expect(() => [app.depth, history.state.stackRouter.position], [depth, depth - 1]);
      const seeText = (text) => expect(() => (app.currentItem ?? app).textContent.trim(), text);

      /**
       * Plays `journey` without the script and then with it, and has the server get `expected` both
       * times. `beyond` goes on with the script, to where docs/site.md says that the two differ.
       */
      async function inBoth(journey, expected, beyond, twins = [false, true]) {
        for (const hasScript of twins) {
          reset({ hasScript })();
          await journey(hasScript);
          assert.deepEqual(site.requests, expected, hasScript ? 'with the script' : 'without');
        }
        await beyond?.();
      }
      const TO_EDITOR = ['GET /notes', 'GET /notes/new'];

      it('pushes, titles and focuses a page, and pops, refreshes and replaces by link', () =>
        inBoth(
          async (hasScript) => {
            await open('/', 'Home /');
            await click('To notes');
            await see('Notes /notes');
            await expect(() => document.title, 'Notes');
            if (hasScript) await expect(() => app.currentItem.contains(document.activeElement));
            site.notes.push('new');
            await click('Again');
            await seeNotes('new');
            await seeDepth(2);
            await click('Up');
            await expect(() => /1 notes/.test((app.currentItem ?? app).textContent));
            await see('Home /');
            await seeDepth(1);
            await click('Instead');
            await see('Misc /misc');
            await seeDepth(1);
          },
          ['GET /', 'GET /notes', 'GET /notes', 'GET /', 'GET /misc'],
        ));

      it('only scrolls for a refresh to an anchor, which would otherwise load without end', () =>
        inBoth(
          async () => {
            await open('/forwarding', 'Forwarding /forwarding');
            await click('Anchor');
            await expect(() => location.hash, '#end');
            await see('Long /to-anchor');
          },
          ['GET /forwarding', 'GET /to-anchor'],
          undefined,
          // WebKit by itself does load without end, and on into the next test.
          context.name === 'webkit' ? [true] : undefined,
        ));

      it('asks for nothing again when the stack was served with several items, or none', () =>
        inBoth(
          async (hasScript) => {
            const seeUpper = () => see(`${hasScript ? 'Upper' : 'Lower'} /deep`);
            await context.browser.open(`http://127.0.0.1:${server.address().port}/deep`);
            await seeUpper();
            await context.browser.reload();
            await seeUpper();
            await context.browser.goto(`http://127.0.0.1:${server.address().port}/empty`);
            if (hasScript)
              await expect(() => [history.state.stackRouter.steps, app.depth], [[], 0]);
          },
          ['GET /deep', 'GET /deep', 'GET /empty'],
        ));

      // With the script only, since navigate() is its own.
      it('refuses a page that is too large for navigate(), as any stack does', async () => {
        await open('/', 'Home /');
        await run(() => document.querySelector('stack-router').navigate('/huge'));
        await context.browser.find('too large', '[part=error]');
      });

      it('sends a slow form once however often it is pressed, and pops to its target', () =>
        inBoth(
          async (hasScript) => {
            await open('/notes', 'Notes /notes');
            await write('abc');
            const isHeld = new Promise((resolve) => (site.onHold = resolve));
            // The browser sends one for each press, and its driver waits for the answer.
            const press = () => click('Hold');
            const pressed = hasScript ? press().then(press).then(press) : press();
            await isHeld;
            if (hasScript) {
              await pressed;
              await expect(
                () =>
                  !!document.querySelector('form[aria-busy=true]') &&
                  !!document.querySelector('body > progress'),
              );
            }
            site.release();
            await pressed;
            await seeNotes('abc');
            await seeDepth(1);
            assert.ok(await run(() => !document.querySelector('progress')));
          },
          [...TO_EDITOR, 'POST /notes/hold', 'GET /notes'],
        ));

      // With the script only: a driver can do nothing while the browser itself waits for a page.
      it('lets Back abandon a slow link or form, and a newer click win', async () => {
        await open('/', 'Home /');
        await click('To slow');
        await context.browser.find('', 'progress');
        await click('To notes');
        await see('Notes /notes');
        await run(() => document.querySelector('stack-router').navigate('/slow'));
        await context.browser.find('', 'progress');
        await run(() => void setTimeout(() => history.go(-2)));
        await see('Home /');
        site.release();
        site.release = null;
        await write('abc');
        await click('Hold');
        await until(() => !!site.release);
        await back();
        await see('Home /');
        // The POST has made it stale, and it is scrolled again when it has been refreshed.
        await expect(() =>
          app.currentItem.loaded.then(() => new Promise(requestAnimationFrame)).then(Boolean),
        );
        await click('To misc');
        site.release();
        await see('Misc /misc');
        await seeDepth(2);
      });

      for (const button of ['Drop', 'Away']) {
        it(`keeps what was typed and says why, when a form fails (${button})`, () =>
          inBoth(
            async (hasScript) => {
              await open('/notes', 'Notes /notes');
              await write('abc');
              await run(() =>
                addEventListener('loaderror', ({ reason }) => (window.reason = reason)),
              );
              await click(button);
              if (hasScript) await context.browser.find('The network failed', '[role=alert]');
              else await expect(() => !document.querySelector('textarea'));
            },
            [...TO_EDITOR, `POST /notes/${button.toLowerCase()}`],
            () =>
              expect(() => [reason, document.querySelector('textarea').value], ['network', 'abc']),
          ));
      }

      it('stays at the address of a form that was refused, so that a reload sends nothing', () =>
        inBoth(
          async () => {
            await open('/notes', 'Notes /notes');
            await write('a');
            await click('Save');
            await context.browser.find('Too short', 'p');
          },
          [...TO_EDITOR, 'POST /notes'],
          async () => {
            await see('Editor /notes/new');
            await context.browser.reload();
            await see('Editor /notes/new');
            await seeDepth(2);
            assert.equal(posts().length, 1);
          },
        ));

      for (const hasTyped of [false, true]) {
        it(`going back after a POST ${hasTyped ? 'keeps a page that was typed in' : 'refreshes a page, at its offset'}`, () =>
          inBoth(
            async () => {
              await open('/', 'Home /');
              if (hasTyped) await click('Scratch', 'input').then(() => context.browser.type('x'));
              await write('abc');
              await click('Save');
              await see('Notes /notes');
            },
            ['GET /', 'GET /notes/new', 'POST /notes', 'GET /notes'],
            async () => {
              await back();
              await see('Home /');
              await expect(
                () => [/(\d) notes/.exec(app.currentItem.textContent)[1], scrollY > 500],
                [hasTyped ? '0' : '1', true],
              );
              assert.deepEqual(site.requests.slice(4), hasTyped ? [] : ['GET /']);
            },
          ));
      }

      async function hoverOverLate(hasScript) {
        site.prefetches = true;
        await open('/', 'Home /');
        await context.browser.mouse('move', ...(await context.browser.find('To late', 'a')));
        if (!hasScript) return;
        await expect(() =>
          performance.getEntriesByType('resource').some(({ name }) => name.endsWith('/late')),
        );
      }

      it("with prefetch, has a hovered link's content in its first frame, from one request", () =>
        inBoth(
          async (hasScript) => {
            await hoverOverLate(hasScript);
            await run(() => {
              const look = () => (window.firstFrame = app.currentItem.textContent);
              app.addEventListener('stackchange', () => requestAnimationFrame(look), {
                once: true,
              });
            });
            await click('To late');
            await seeText('Late');
          },
          ['GET /', 'GET /late'],
          () => expect(() => window.firstFrame, 'Late'),
        ));

      it('asks again for a link that was prefetched more than 10 s ago', () =>
        inBoth(
          async (hasScript) => {
            await hoverOverLate(hasScript);
            if (hasScript) assert.equal(site.requests.pop(), 'GET /late');
            await run(() => {
              const now = performance.now.bind(performance);
              performance.now = () => now() + 10_001;
            });
            await click('To late');
            await seeText('Late');
          },
          ['GET /', 'GET /late'],
        ));

      it('prefetches nothing under Save-Data', () =>
        inBoth(async () => {
          site.prefetches = true;
          await open('/', 'Home /');
          await run(() => {
            Object.defineProperty(navigator, 'connection', { value: { saveData: true } });
            addEventListener('click', (event) => event.preventDefault(), {
              once: true,
              capture: true,
            });
          });
          await click('To late');
          // A prefetch would have set off before this.
          await click('To notes');
          await see('Notes /notes');
        }, ['GET /', 'GET /notes']));
    });
  },
);
