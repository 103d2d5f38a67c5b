// A notice board that is rendered on the server. Site mode gives it a toolbar and a sheet.
import { text as readText } from 'node:stream/consumers';

export const SITE = '/demo/site/';
const MAX_LETTERS = { title: 80, text: 2000 };

const notices = [
  { title: 'Seed swap', text: 'Saturday at ten, by the big shed. Bring envelopes.' },
  { title: 'Wheelbarrow found', text: 'Green, with one flat tyre. It is behind the compost bays.' },
  { title: 'Water off on Tuesday', text: 'The taps on the north path are being replaced.' },
];

const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const layout = (title, content) => `<!doctype html>
<html lang="en" data-stack-look="auto">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
    <title>${escape(title)}</title>
    <link rel="icon" href="/demo/icons/logo.svg">
    <link rel="stylesheet" href="/demo/demo.css">
    <script src="/dist/all.min.js"></script>
    <script type="speculationrules">
      { "prefetch": [{ "where": { "href_matches": "${SITE}*" }, "eagerness": "moderate" }] }
    </script>
  </head>
  <body>
    <header class="sticky" data-stack-shared="toolbar">
      <stack-toolbar for="app"><a class="icon demos" href="/demo/" aria-label="All demos"></a></stack-toolbar>
    </header>
    <stack-router for="app" mode="site" base="${SITE}"></stack-router>
    <stack-view id="app" flow><main class="page">${content}</main></stack-view>
  </body>
</html>`;

const row = ({ title, text }, index) =>
  `<a class="row" href="${SITE}${index + 1}"><span><b>${escape(title)}</b><small>${escape(text)}</small></span></a>`;

const board = () => `
  <div class="hero" style="--hue: 280"><h2>Notice board</h2><p>Every page comes from the server.</p></div>
  <div class="list">${notices.map(row).join('')}</div>
  <a class="button primary" href="${SITE}new">Post a notice</a>`;

const form = ({ title = '', text = '' }, problem) => `
  <form class="card" method="post">
    ${problem ? `<p role="alert">${problem}</p>` : ''}
    <label class="field">Title <input name="title" required value="${escape(title)}"></label>
    <label class="field">Text <textarea name="text" rows="4">\n${escape(text)}</textarea></label>
    <button class="primary">Post</button>
  </form>
  <button data-stack-push="#rules">House rules</button>
  <template id="rules">
    <section class="page" data-stack-title="House rules" data-stack-present="sheet">
      <h2>House rules</h2>
      <p>Notices are for members of the allotments. Keep them kind, and sell nothing.</p>
      <button class="primary" data-stack-back>Got it</button>
    </section>
  </template>`;

function problemWith({ title, text }) {
  if (!title.trim() || text.trim().length < 10)
    return 'Give it a title, and at least ten letters of text.';
  if (title.length > MAX_LETTERS.title || text.length > MAX_LETTERS.text)
    return `That is too long. A title can have ${MAX_LETTERS.title} letters, and a text ${MAX_LETTERS.text}.`;
}

export async function serveSite({ pathname }, response, request) {
  const send = (status, title, content) =>
    response
      .writeHead(status, { 'content-type': 'text/html; charset=utf-8' })
      .end(layout(title, content));
  const path = pathname.slice(SITE.length);

  if (path === 'new' && request.method === 'POST') {
    const fields = new URLSearchParams(await readText(request).catch(() => ''));
    const notice = { title: fields.get('title') ?? '', text: fields.get('text') ?? '' };
    const problem = problemWith(notice);
    if (problem) return send(422, 'New notice', form(notice, problem));
    notices.push(notice);
    return response.writeHead(303, { location: SITE }).end();
  }
  if (path === 'new') return send(200, 'New notice', form({}));
  if (!path) return send(200, 'Notices', board());
  const notice = notices[path - 1];
  if (!notice) return send(404, 'Not found', '<p class="card">There is no such notice.</p>');
  send(
    200,
    notice.title,
    `<p class="card">${escape(notice.text)}</p><a class="button" href="${SITE}">All notices</a>`,
  );
}
