/** A page that is not current gives a name up by adding a suffix to it, which makes an alias. */

export const ALIAS_MARK = '__stack-left-';

const SUFFIX = new RegExp(`${ALIAS_MARK}\\d+$`);

/** The name that the author wrote. */
export function plainName(name: string): string {
  return name.replace(SUFFIX, '');
}
