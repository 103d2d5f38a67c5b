/** A heading's anchor as GitHub makes it, so that one link works there and in the manual's site. */
export const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
