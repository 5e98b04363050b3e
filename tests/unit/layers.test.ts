import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { isOwnPage } from "@/lib/http/own-pages";
import { routesOf } from "../support/pages";

const eslint = new ESLint();

test.each([
  ["lib/flows/x.ts", "@/lib/users/user", true],
  ["lib/users/x.ts", "@/lib/flows/step", false],
  ["lib/users/x.ts", "@/lib/sessions/sessions", false],
  ["lib/users/x.ts", "../sessions/sessions", false],
  ["lib/flows/x.ts", "next/headers", false],
])("the linter lets %s import %s: %s", async (filePath, source, allowed) => {
  const [{ messages }] = await eslint.lintText(`import "${source}";\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ["no-restricted-imports"]);
});

test("the proxy knows every one of Postern's pages", () => {
  expect(routesOf("page.tsx").filter((path) => !isOwnPage(path))).toEqual(["/"]);
});
