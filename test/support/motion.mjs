function watch() {
  const NAMES = [
    [/translateX\(-/, 'rtl push', 'rtl pop'],
    [/translateX/, 'push', 'pop'],
    [/translateY/, 'lift in', 'lift out'],
    [/scale/, 'zoom in', 'zoom out'],
    [/none/, 'fade', 'fade'],
  ];

  function describe() {
    const effects = document.getAnimations().map(({ effect }) => effect);
    const styleOf = ({ pseudoElement }) =>
      getComputedStyle(document.documentElement, pseudoElement);
    const isPage = ({ pseudoElement }) => /(old|new)\((root|stack-page)/.test(pseudoElement);
    const upper = effects.filter(isPage).find((effect) => styleOf(effect).zIndex === '1');
    if (!upper) return { name: 'other' };
    const frames = upper.getKeyframes();
    const poses = frames.map(({ transform }) => transform).join();
    const [, entering, leaving] = NAMES.find(([pattern]) => pattern.test(poses));
    const isNamed = (element) => getComputedStyle(element).viewTransitionName !== 'none';
    return {
      name: upper.pseudoElement.includes('new') ? entering : leaving,
      duration: upper.getTiming().duration,
      easing: styleOf(upper).animationTimingFunction,
      named: [...document.querySelectorAll('body *')].filter(isNamed).map(({ id }) => id),
      flights: effects.filter(({ pseudoElement }) => /group\(stack-shared/.test(pseudoElement))
        .length,
    };
  }

  let isCached = false;
  addEventListener('pageshow', ({ persisted }) => (isCached = persisted));
  if (!('onpagereveal' in window)) window.motion = { name: 'none' };
  addEventListener('pagereveal', async ({ viewTransition }) => {
    window.motion = undefined;
    const seen = await viewTransition?.ready.then(describe, () => {});
    await viewTransition?.finished;
    window.motion = { name: 'none', ...seen, isCached };
  });
}

/** Markup that describes how its document arrived in the global `motion`, once that is over. */
export const WATCH_MOTION = `<script>(${watch})()</script>`;
