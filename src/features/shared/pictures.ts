/** Where the picture in an image, a video or a canvas lies. So two crops of one picture coincide. */

import { resolveLength } from '../../dom/lengths.js';

function naturalSizeOf(element: Element): [width: number, height: number] | undefined {
  const { naturalWidth, naturalHeight, videoWidth, videoHeight, width, height } =
    element as HTMLImageElement & HTMLVideoElement;
  if (naturalWidth && naturalHeight) return [naturalWidth, naturalHeight];
  if (element.localName === 'canvas' && width && height) return [width, height];
  // A poster has a size of its own.
  const showsFrame =
    videoWidth && (!element.hasAttribute('poster') || (element as HTMLVideoElement).played.length);
  return showsFrame ? [videoWidth, videoHeight] : undefined;
}

/** `box` without its border and padding. */
export function contentBoxOf(style: CSSStyleDeclaration, box: DOMRect, scale: number): DOMRect {
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map(
    (side) =>
      scale *
      (parseFloat(style.getPropertyValue(`border-${side}-width`)) +
        parseFloat(style.getPropertyValue(`padding-${side}`))),
  ) as [number, number, number, number];
  return new DOMRect(
    box.x + left,
    box.y + top,
    box.width - left - right,
    box.height - top - bottom,
  );
}

/** The whole picture, of which `content` may show only a part. Undefined for any other element. */
export function pictureOf(
  element: Element,
  style: CSSStyleDeclaration,
  content: DOMRect,
  scale: number,
): DOMRect | undefined {
  const natural = naturalSizeOf(element);
  if (!natural) return undefined;
  const ratios = [content.width / natural[0], content.height / natural[1]];
  const factor = {
    cover: Math.max(...ratios),
    contain: Math.min(...ratios),
    none: scale,
    'scale-down': Math.min(...ratios, scale),
  }[style.objectFit];
  const width = factor ? natural[0] * factor : content.width;
  const height = factor ? natural[1] * factor : content.height;
  const [x = '', y = ''] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return new DOMRect(
    content.x + resolveLength(x, content.width - width, scale),
    content.y + resolveLength(y, content.height - height, scale),
    width,
    height,
  );
}
