import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { newAddress } from "../support/made-up";

/** A sign-in as a browser with JavaScript makes it: the page, two server actions, and the pages that they lead to. */
export function browserSignIn({ http, sink }) {
  const { node } = JSON.parse(readFileSync(".next/server/server-reference-manifest.json", "utf8"));
  function act(name, path, fields, cookie = "") {
    const [id] = Object.entries(node).find(
      ([, action]) => action.filename.endsWith("/sign-in/actions.ts") && action.exportedName === name,
    );
    const parts = [
      ...Object.entries(fields).map(([field, value]) => [`_1_${field}`, value]),
      ["0", '[{},"$K1"]'],
    ];
    const body = `${parts.map(([field, value]) => `--part\r\ncontent-disposition: form-data; name="${field}"\r\n\r\n${value}\r\n`).join("")}--part--\r\n`;
    return http.send(
      path,
      { "next-action": id, "content-type": "multipart/form-data; boundary=part", cookie },
      body,
    );
  }
  return async () => {
    const email = newAddress();
    const mail = sink.codeFor(email);
    await http.send("/sign-in");
    const { cookie } = await act("askForCode", "/sign-in", { email });
    const { text } = await act(
      "enterCode",
      `/sign-in?step=verify&email=${email}`,
      { email, code: await mail },
      cookie,
    );
    if (!text.includes("Your account"))
      throw new Error("The browser's sign-in did not end on the account page");
  };
}

/** The scripts that a current browser loads with a page, gzipped, in kB. */
export async function scriptKilobytes({ http }, path) {
  const tags = (await http.send(path)).text
    .match(/<script[^>]* src="[^>]*>/g)
    .filter((tag) => !/nomodule/i.test(tag));
  const scripts = await Promise.all(
    [...new Set(tags.map((tag) => /src="([^"]+)"/.exec(tag)[1]))].map((source) => http.send(source)),
  );
  return scripts.reduce((sum, { text }) => sum + gzipSync(text).length, 0) / 1000;
}
