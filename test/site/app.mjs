// An Express site with a session, a CSRF token, a sign-in, uploads, downloads and bad days.
import { randomUUID } from 'node:crypto';
import cookieParser from 'cookie-parser';
import express from 'express';
import multer from 'multer';
import { WATCH_PROBLEMS } from '../support/problems.mjs';
import { isFetch } from './twins.mjs';

const escape = (text = '') => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const TALL = '<div style="height: 1500px"></div>';
const LINKS = [
  'notes',
  'slow',
  'late',
  'missing',
  'plain.txt',
  'bare',
  'sandboxed',
  'report.csv',
  'away',
  'misc',
];

/** `site` holds what the test sets and reads. `elsewhere` is another origin. */
export function createApp(site, elsewhere) {
  const app = express();
  app.use('/dist', express.static('dist'));
  app.use(cookieParser(), express.urlencoded(), multer().single('file'));

  app.use((request, response, next) => {
    const token = request.cookies.token ?? randomUUID();
    response.cookie('token', token).set('cache-control', 'no-cache');
    // Without an HTTP cache, site mode asks once for a copy of its own document.
    const isCopy =
      !site.hasCopy &&
      request.get('referer')?.endsWith(request.originalUrl) &&
      request.method === 'GET' &&
      isFetch(request) &&
      !request.get('cache-control') &&
      site.requests[0] === `GET ${request.path}`;
    if (isCopy) site.hasCopy = true;
    else site.requests.push(`${request.method} ${request.path}`);
    response.form = (action, fields, more = '') =>
      `<form method="post" action="${action}" ${more}><input type="hidden" name="token" value="${token}">${fields}</form>`;
    response.page = (title, content) =>
      response.send(`<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
        <link rel="icon" href="data:,"><style>a { white-space: nowrap }</style>
        ${site.hasScript ? `${WATCH_PROBLEMS}<script src="/dist/all.min.js"></script>` : ''}
        <stack-router for="app" mode="site" ${site.prefetches ? 'prefetch' : ''}></stack-router>
        <stack-view id="app" flow swipe-back style="--stack-duration: 20ms"><main><h1>${title}</h1>${content}</main></stack-view>`);
    if (request.method === 'POST' && request.body?.token !== token) return response.sendStatus(403);
    next();
  });

  app.get('/', (_, response) =>
    response.page(
      'Home',
      `${LINKS.map((path) => `<a href="/${path}">To ${path}</a>`).join(' ')}
      <p data-stack-ignore><a href="/misc">Ignored</a></p><a href="/misc" data-stack-replace>Instead</a>
      <input aria-label="Scratch">${TALL}<p>${site.notes.length} notes <a href="/notes/new">Write</a></p>`,
    ),
  );

  app.get('/sign-in', ({ query }, response) =>
    response.page(
      'Sign in',
      response.form(
        '',
        `<input type="hidden" name="next" value="${escape(query.next)}"><button>Enter</button>`,
      ),
    ),
  );
  app.post('/sign-in', ({ body }, response) =>
    response.cookie('user', site.user).redirect(303, body.next),
  );
  app.use('/notes', ({ cookies, originalUrl }, response, next) =>
    cookies.user === site.user || !site.user
      ? next()
      : response.redirect(`/sign-in?next=${encodeURIComponent(originalUrl)}`),
  );

  app.get('/notes', ({ query: { q = '' } }, response) =>
    response.page(
      'Notes',
      `<form><input name="q" aria-label="Find" value="${escape(q)}"></form><a href="/notes/new">Write</a><a href="/">Up</a>
      <a href="/notes">Again</a><p id="notes">${escape(site.notes.filter((note) => note.includes(q)).join('|'))}</p>`,
    ),
  );
  const editor = (response, text, problem = '') =>
    response.page(
      'Editor',
      response.form(
        '/notes',
        `<p>${problem}</p><textarea name="text" aria-label="Text" required>${escape(text)}</textarea><input type="file" name="file">
        <button name="action" value="save">Save</button><button formaction="/notes/hold">Hold</button>
        <button formaction="/notes/drop">Drop</button><button formaction="/notes/away">Away</button>
        <button formaction="/notes/export" formenctype="application/x-www-form-urlencoded">Export</button>`,
        'enctype="multipart/form-data"',
      ),
    );
  app.get('/notes/new', (_, response) => editor(response));
  const save = ({ body, file }, response) => {
    if (body.text.length < 3) return editor(response.status(422), body.text, 'Too short');
    site.notes.push(
      [body.action, body.text, file?.originalname, file?.buffer].filter(Boolean).join(' '),
    );
    response.redirect(303, '/notes');
  };
  app.post('/notes', save);
  app.post('/notes/hold', (request, response) => {
    site.release = () => save(request, response);
    site.onHold?.();
  });
  app.post('/notes/away', (_, response) => response.redirect(303, elsewhere));
  app.post('/notes/export', ({ body }, response) =>
    response.attachment('nøte.txt').send(body.text),
  );
  app.post('/notes/drop', (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html', 'content-length': 100_000 });
    response.write('<p>Half'.padEnd(4000), () => response.destroy());
  });

  app.get('/forwarding', (_, response) =>
    response.page(
      'Forwarding',
      `<a href="/by-header">Header</a> <a href="/by-meta">Meta</a> <a href="/polling">Poll</a> <a href="/to-anchor">Anchor</a>
      ${response.form('/saving', '<button>Save</button>')}`,
    ),
  );
  const refresh = (content) => `<meta http-equiv="Refresh" content="${content}">`;
  app.get('/by-header', (_, response) => response.set('refresh', '0; url=misc').page('Wait', ''));
  app.get('/by-meta', (_, response) => response.page('Wait', refresh("0,URL = '/bare'")));
  app.get('/to-anchor', (_, response) => response.page('Long', refresh('0;url=#end')));
  app.post('/saving', (_, response) => response.page('Saved', refresh('0;/misc')));
  app.get('/polling', (_, response) => {
    const isDone = site.requests.filter((line) => line === 'GET /polling').length > 2;
    response.page(isDone ? 'Done' : 'Wait', isDone ? '' : refresh(0));
  });

  app.get('/slow', (_, response) => (site.release = () => response.page('Slow', '')));
  app.get('/late', (_, response) => setTimeout(() => response.page('Late', ''), 200));
  app.get('/misc', (_, response) => response.page('Misc', ''));
  const stackOf = (items) => (_, response) =>
    response.send(`<!doctype html>${site.hasScript ? '<script src="/dist/all.min.js"></script>' : ''}<link rel="icon" href="data:,">
      <stack-router for="app" mode="site"></stack-router><stack-view id="app">${items}</stack-view>`);
  app.get('/deep', stackOf('<div><h1>Lower</h1></div><div><h1>Upper</h1></div>'));
  app.get('/empty', stackOf(''));
  app.get('/huge', (_, response) => response.page('Huge', ' '.repeat(11 * 2 ** 20)));
  app.get('/plain.txt', (_, response) => response.type('text').send('Plain'));
  app.get('/bare', (_, response) => response.send('<title>Bare</title><h1>Bare</h1>'));
  app.get('/sandboxed', (_, response) =>
    response
      .set('content-security-policy', 'sandbox allow-same-origin allow-scripts')
      .page('Sandboxed', ''),
  );
  app.get('/report.csv', (_, response) => response.attachment('report.csv').send('a,b'));
  app.get('/away', (_, response) => response.redirect(elsewhere));
  app.use((_, response) => response.status(404).page('Not here', ''));
  return app;
}
