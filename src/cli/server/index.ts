import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import { checkChange } from "../../config/changes.js";
import type { Config } from "../../config/formats.js";
import { listOf, Mistake } from "../../config/validate.js";
import type { Diagnostic } from "../../diagnostics.js";
import { ASSETS, type Site, securityPolicy, sitePage } from "../../review/site.js";
import { assetPath } from "../files/assets.js";
import { asDiagnostic, errorCode, Failure } from "../report/failure.js";
import { readConfig, saveChanges } from "./config-file.js";
import { admit, Rejection, readJson } from "./requests.js";

export interface Review {
  configPath: string;
  /** The keys of the documents under review. */
  keys: Set<string>;
  site(config: Config): Site;
  findings(key: string, config: Config): Diagnostic[];
}

type Reply = [type: string, body: string | Buffer];

const HOST = "127.0.0.1";
const TOKEN_BYTES = 16;
const HEADERS = {
  "Content-Security-Policy": `${securityPolicy(true)}; frame-ancestors 'none'`,
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "same-origin",
  "Cache-Control": "no-store",
};

const json = (value: unknown): Reply => ["application/json", JSON.stringify(value)];

function requireKnown(review: Review, key: string | null | undefined): string {
  if (!key || !review.keys.has(key)) throw new Rejection(404, "that file is not under review");
  return key;
}

async function answer(
  request: IncomingMessage,
  { pathname, searchParams }: URL,
  review: Review,
): Promise<Reply> {
  const route = `${request.method} ${pathname}`;
  if (route === "POST /config") {
    const changes = listOf(checkChange)(await readJson(request), "changes");
    for (const { file } of changes) if (file !== undefined) requireKnown(review, file);
    return json(saveChanges(review.configPath, changes));
  }
  if (route === "GET /") return ["text/html", sitePage(review.site(readConfig(review.configPath)))];
  if (route === "GET /findings")
    return json(
      review.findings(
        requireKnown(review, searchParams.get("file")),
        readConfig(review.configPath),
      ),
    );
  const [name, type] = Object.entries(ASSETS).find(([asset]) => route === `GET /${asset}`) ?? [];
  if (!name || !type) throw new Rejection(404, "there is no such page");
  return [type, readFileSync(assetPath(name))];
}

function asRejection(error: unknown, { configPath }: Review): Rejection {
  if (error instanceof Rejection) return error;
  if (error instanceof Mistake) return new Rejection(400, error.message);
  if (error instanceof Failure)
    return new Rejection(409, `${error.file}:${error.line}: ${error.message}`);
  return new Rejection(500, asDiagnostic(error, `write ${configPath}`).message);
}

/** Serves a review on this machine alone, and returns its address. */
export async function serve(review: Review, port: number): Promise<string> {
  const token = randomBytes(TOKEN_BYTES).toString("hex");
  const server = createServer(async (request, response) => {
    const reply = (status: number, [type, body]: Reply): void => {
      response
        .writeHead(status, {
          ...HEADERS,
          "Content-Type": `${type}; charset=utf-8`,
          ...(status !== 200 && { Connection: "close" }),
        })
        .end(body);
    };
    try {
      reply(200, await answer(request, admit(request, token), review));
    } catch (error) {
      const { status, message } = asRejection(error, review);
      reply(status, ["text/plain", message]);
    }
  });
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const reason =
      errorCode(error) === "EADDRINUSE" ? "it is in use" : asDiagnostic(error, "open it").message;
    throw new Failure(
      "usage",
      `the review cannot have port ${port}: ${reason}; choose another with --port`,
    );
  }
  const address = server.address();
  return `http://${HOST}:${typeof address === "object" ? address?.port : port}/${token}/`;
}
