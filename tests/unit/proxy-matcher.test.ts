import "next/dist/server/node-environment-baseline";
import { unstable_doesMiddlewareMatch } from "next/experimental/testing/server";
import { expect, test } from "vitest";
import { INTERNAL_ROOT, OWN_PAGES } from "@/lib/http/own-pages";
import { config } from "@/proxy";

const posterns = { matcher: config.matcher.filter((entry) => typeof entry === "object") };
const runsFor = (url, headers) => unstable_doesMiddlewareMatch({ config: posterns, url, headers });
const posted = { "content-type": "text/plain" };

test("the proxy runs for each of Postern's pages, however its path is written", () => {
  const escaped = (path) => `/%${path.charCodeAt(1).toString(16)}${path.slice(2)}`;
  const paths = OWN_PAGES.flatMap((path) => [path, `/zh-Hant${path}`, `${INTERNAL_ROOT}/en${path}`]);
  expect([...paths, ...paths.map(escaped)].filter((path) => !runsFor(path))).toEqual([]);
});

test("it runs for your page only with a language or a form, and never for a JSON route", () => {
  const yours = ["/", "/pricing", "/projects/a%20b", "/accounting"];
  expect(yours.filter((path) => runsFor(path))).toEqual([]);
  expect(yours.filter((path) => !runsFor(`/no${path}`) || !runsFor(path, posted))).toEqual([]);
  const routes = ["/auth/otp/request", "/auth_codes", "/api/health", "/_next/static/%5Ba%5D.js"];
  expect(routes.filter((path) => runsFor(path, posted))).toEqual([]);
});
