import { percentDecode } from '../dom/addresses.js';
import { withTimeout } from '../fetching/failure.js';
import { isHtmlType, readBody, send, type Download } from '../fetching/request.js';

/** What a server answered, and what kind of thing that is. */
export interface ServerAnswer extends Download {
  status: number;
  isRedirected: boolean;
  /** Whether it is HTML that may be shown in this document. */
  isHtml: boolean;
  /** Its `Content-Disposition`, if that says to save it. */
  attachment?: string;
  /** Its `Refresh` header. */
  refresh: string;
}

/**
 * Sends one request, within the limits of size, time and origin that any page has. Of a GET, only
 * HTML is read, since the browser can fetch anything else itself.
 */
export function ask(
  url: string,
  signal: AbortSignal,
  init: RequestInit = {},
): Promise<ServerAnswer> {
  const request = new AbortController();
  signal.addEventListener('abort', () => request.abort());
  const read = async (): Promise<ServerAnswer> => {
    const { response, ...file } = await send(url, { ...init, signal: request.signal });
    const header = (name: string) => response.headers.get(name) ?? '';
    const { status, redirected: isRedirected } = response;
    const attachment = /^\s*attachment.*/i.exec(header('content-disposition'))?.[0];
    const isSandboxed = /(^|[;,])\s*sandbox\b/i.test(header('content-security-policy'));
    const isHtml = isHtmlType(file.contentType) && !attachment && !isSandboxed;
    const isWanted = isHtml || (init.method === 'POST' && !isRedirected);
    const bytes = isWanted ? await readBody(response) : new Uint8Array();
    return {
      ...file,
      bytes,
      status,
      isRedirected,
      isHtml,
      attachment,
      refresh: header('refresh'),
    };
  };
  return withTimeout(read()).finally(() => request.abort());
}

/** Whether `url` answers with a redirect. One to another origin otherwise looks like a failure. */
export async function redirects(url: string, signal: AbortSignal): Promise<boolean> {
  const { status } = await ask(url, signal, { redirect: 'manual' }).catch(() => ({ status: -1 }));
  return status === 0;
}

function fileNameOf({ attachment = '', url }: ServerAnswer): string {
  const encoded = /filename\*=utf-8''([^;]+)/i.exec(attachment)?.[1];
  const [, quoted, bare] = /filename=(?:"([^"]*)"|([^;]+))/i.exec(attachment) ?? [];
  const name = encoded ?? new URL(url).pathname.split('/').at(-1)!;
  return (!encoded && (quoted ?? bare)) || percentDecode(name);
}

/** Types that a browser shows, and that can run no script. */
const SHOWN = /^(application\/(pdf|json)|text\/plain|image\/(?!svg)|audio\/|video\/)/i;

/** Gives the user a file that was the answer to a POST, and so cannot be asked for again. */
export function handOver(answer: ServerAnswer): void {
  const { bytes, contentType, attachment } = answer;
  const isShown = !attachment && SHOWN.test(contentType);
  const type = isShown ? contentType : 'application/octet-stream';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  if (!isShown) link.download = fileNameOf(answer);
  link.click();
}
