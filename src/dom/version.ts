/** That of package.json, which a test checks. */
export const VERSION = '0.2.0';
