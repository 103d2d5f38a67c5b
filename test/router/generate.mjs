// Makes apps of stacks and tabs, nested both ways, from a seed.

export function dice(seed) {
  let state = (seed * 7919 + 13) % 2147483647;
  const roll = (count) => (state = (state * 48271) % 2147483647) % count;
  for (let warmUp = 0; warmUp < 5; warmUp++) roll(2);
  return roll;
}

/** The markup of the router's view, whose id is v0, and the routes. A route with no page gets one. */
export function generateApp(seed) {
  const roll = dice(seed);
  const pick = (...options) => options[roll(options.length)];
  const routes = [];
  const templates = [];
  let count = 0;

  function stack(depth) {
    const id = `v${count++}`;
    const home = { path: `/${id}`, stack: id };
    routes.push(home, { path: `/${id}/:n`, stack: id, parent: pick(home.path, home.path, null) });
    const holds =
      depth < 2
        ? pick('markup', 'route', depth ? null : 'markup', depth ? null : 'route', null)
        : null;
    const inner = holds && `<section>${pick(tabs, tabs, tabs, stack)(depth + 1)}</section>`;
    if (holds === 'route') {
      home.page = `#shell-${id}`;
      templates.push(`<template id="shell-${id}">${inner}</template>`);
    }
    const more = pick('', '', 'keep-alive="2"');
    return `<stack-view id="${id}" ${more}>${holds === 'markup' ? inner : ''}</stack-view>`;
  }

  function tabs(depth) {
    const id = `v${count++}`;
    const tag = pick('switch-view', 'switch-view', 'swipe-view');
    const pages = Array.from({ length: 2 + roll(2) }, () => {
      const page = depth < 2 && !roll(5) ? tabs(depth + 1) : stack(depth + 1);
      const load = pick(null, null, 'lazy', 'while-current');
      return load ? `<template data-stack-load="${load}">${page}</template>` : page;
    });
    const backTo = pick('back-to="first"', 'back-to="first"', 'back-to="previous"', '');
    return `<${tag} id="${id}" ${backTo}>${pages.join('')}</${tag}>`;
  }

  const markup = pick(stack, tabs)(0);
  routes.push({ path: '/sign-in' }, { path: '/any/:n' });
  return { markup: markup + templates.join(''), routes };
}
