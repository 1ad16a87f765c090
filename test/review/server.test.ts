import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { python } from "../support/docutils.js";
import { served } from "../support/review.js";
import { proposal } from "../support/samples.js";

const FILES = {
  "peps/a.txt": proposal("Tea."),
  "peps/README.txt": "A secret.",
  "other.txt": proposal("A secret."),
};
const DONE = { kind: "done", file: "peps/a.txt", value: true };

/** Unlike fetch, this sends the path and the Host just as they are given. */
async function ask(address, path, { body, ...headers } = {}) {
  const { port, pathname } = new URL(address);
  const options = {
    host: "127.0.0.1",
    port,
    path: path.startsWith("/") ? path : pathname + path,
    method: body ? "POST" : "GET",
  };
  const [response] = await once(
    request({ ...options, headers: { "Content-Type": "application/json", ...headers } }).end(body),
    "response",
  );
  return {
    status: response.statusCode,
    headers: response.headers,
    text: Buffer.concat(await response.toArray()).toString(),
  };
}

const post = (address, changes, headers = {}) =>
  ask(address, "config", { body: JSON.stringify(changes), ...headers });

test("the address is on 127.0.0.1 with a random token, a port can be picked, and Ctrl-C ends it", async () => {
  const first = await served(FILES);
  const { port } = new URL(first.address);
  expect(first.run("review", "peps", "--port", port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("it is in use"),
  });
  first.server.kill("SIGINT");
  expect((await once(first.server, "exit"))[0]).toBe(0);
  const second = await served(FILES, "--port", port, "--no-open");
  expect(second.address).toMatch(new RegExp(`^http://127\\.0\\.0\\.1:${port}/[0-9a-f]{32}/$`));
  expect(second.address).not.toBe(first.address);
  await expect(fetch(second.address.replace("127.0.0.1", "127.0.0.2"))).rejects.toThrow();
});

test("only the documents under review and the page's own assets are served, under a strict policy", async () => {
  const { address } = await served(FILES);
  const page = await ask(address, "");
  expect(page.headers["content-security-policy"]).toMatch(
    /^default-src 'none'; script-src 'self'; .*frame-ancestors 'none'$/,
  );
  expect(
    JSON.parse(/id="site">(.*?)<\/script>/.exec(page.text)[1]).documents.map(({ key }) => key),
  ).toEqual(["peps/a.txt"]);
  expect((await ask(address, "review.js")).status).toBe(200);
  const others = [
    "other.txt",
    "../other.txt",
    "%2e%2e/package.json",
    "cli.js",
    "config",
    "findings?file=other.txt",
  ];
  for (const path of others) expect((await ask(address, path)).status, path).toBe(404);
});

test("a request with no token, from another site or host, or too large, is refused and writes nothing", async () => {
  const { address, list } = await served(FILES);
  const body = JSON.stringify([DONE]);
  const refused = [
    [403, await ask(address, "/")],
    [403, await ask(address, `/${"0".repeat(32)}/config`, { body })],
    [403, await ask(address, "", { Host: "example.org" })],
    [403, await post(address, [DONE], { Origin: "http://example.org" })],
    [415, await post(address, [DONE], { "Content-Type": "text/plain" })],
    [413, await ask(address, "config", { body: body.padEnd(1024 * 1024 + 1) })],
    [400, await ask(address, "config", { body: "[" })],
    [
      400,
      await post(address, [
        DONE,
        { ...DONE, kind: "answer", at: { passage: "Tea" }, value: { passage: "Tea", as: "poem" } },
      ]),
    ],
    [404, await post(address, [{ ...DONE, file: "../other.txt" }])],
  ];
  expect(refused.map(([, { status }]) => status)).toEqual(refused.map(([status]) => status));
  expect(list()).toEqual(Object.keys(FILES).sort());
});

test("a change is merged into the file as it stands, and a broken file is left alone", async () => {
  const { address, read, write, config } = await served(FILES);
  const byHand =
    '{\n\t"version": 1,\n\t"ignore": ["a",   "b"],\n\t"files": { "./peps/a.txt": { "code": { "never": ["x"] } } }\n}\n';
  write("pep2rst.config.json", byHand);
  expect((await post(address, [DONE, { kind: "code", text: "pot", value: "code" }])).status).toBe(
    200,
  );
  expect(read("pep2rst.config.json")).toContain('\t"ignore": ["a",   "b"],\n');
  expect(config()).toMatchObject({
    code: { always: ["pot"] },
    files: { "./peps/a.txt": { done: true, code: { never: ["x"] } } },
  });
  write("pep2rst.config.json", byHand.slice(0, 30));
  expect(await post(address, [DONE])).toMatchObject({
    status: 409,
    text: expect.stringContaining("pep2rst.config.json:3"),
  });
  expect(read("pep2rst.config.json")).toBe(byHand.slice(0, 30));
});

test("the review needs no Python", async () => {
  const { address } = await served(FILES, "--python", "./no-python");
  expect(await ask(address, "findings?file=peps%2Fa.txt")).toMatchObject({
    status: 200,
    text: "[]",
  });
});

test.skipIf(!python)("the findings of docutils come with the lines of the source", async () => {
  const stub = `#!/bin/sh\nsed 's/Tea\\./*Tea./' | exec ${python} "$@"\n`;
  const { address, shell } = await served({ ...FILES, spoiler: stub }, "--python", "./spoiler");
  shell("chmod +x spoiler");
  expect(JSON.parse((await ask(address, "findings?file=peps/a.txt")).text)).toMatchObject([
    { code: "docutils", line: 10 },
  ]);
});
