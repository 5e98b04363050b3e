// This file is yours, as is all of tests/app. Run it with `npm test -- app`.
import { expect, test } from "../support/app";

test("a signed-in user sees their account", async ({ page, signIn }) => {
  const user = await signIn();
  await page.goto("/account");
  await expect(page.getByRole("main")).toContainText(user.email);
});
