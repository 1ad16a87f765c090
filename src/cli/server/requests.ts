import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

const LARGEST_BODY = 1024 * 1024;

/** Ends a request with this status. */
export class Rejection extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** What a request asks for below the token. Any page in the browser can send requests here. */
export function admit({ headers, url = "", socket }: IncomingMessage, token: string): URL {
  const hosts = ["127.0.0.1", "localhost"].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  );
  if (!hosts.includes(headers.host ?? "")) throw new Rejection(403, "this host name is not served");
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    throw new Rejection(403, "requests from other sites are refused");
  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, expected.length);
  if (given.length !== expected.length || !timingSafeEqual(given, expected))
    throw new Rejection(403, "open the address that pep2rst review printed");
  return new URL(`http://review/${url.slice(expected.length)}`);
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  if (!request.headers["content-type"]?.startsWith("application/json"))
    throw new Rejection(415, "the body must be JSON");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > LARGEST_BODY) throw new Rejection(413, "the request is too large");
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Rejection(400, "the body is not JSON");
  }
}
