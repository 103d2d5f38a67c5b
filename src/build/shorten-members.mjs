// A Rollup plug-in. An app's minifier cannot tell that these members are ours alone.
import { transformSync } from 'esbuild';

/** None may be public, used on a platform object, stored, or seen by another bundle. */
const MEMBERS = `canBeSeen catchUp changesNothing connectionChanged entryOf finishAll giveResult
  hasEdits hideOccupants hideTheRest isMoving isSeen liveEntryOf moveTo onLeave onShow opener
  pendingScroll player published queue quietly revision savedScroll setBusy setIndex setLayer
  setMoving setRole shield slots startLeaving staysPainted sync claim create created detached display hooks
  insert list made make notify place plan refresh replaced running settle take touched
  edited initial takeFor moved retryInitial resetInitial`.split(/\s+/);

const LETTERS = 'etisonrahlcudpmgfvbywkEOTSACIMPRLNUBFDHWVjqxzGJKQXYZ$_';
const nameAt = (index) => LETTERS[index] ?? `t${LETTERS[index - LETTERS.length]}`;
const mangleCache = Object.fromEntries(MEMBERS.map((name, index) => [name, nameAt(index)]));
const mangleProps = new RegExp(`^(${MEMBERS.join('|')})$`);

/** The folders whose files use them. */
const FOLDERS = /src[/\\](stack|paged|display|views|transitions|plugins|controls|elements)[/\\]/;

export const shortenMembers = {
  name: 'shorten-members',
  transform: (code, id) =>
    FOLDERS.test(id) && new RegExp(MEMBERS.join('|')).test(code)
      ? transformSync(code, { mangleProps, mangleCache, sourcemap: true })
      : null,
};
