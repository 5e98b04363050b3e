import { expect, test } from "postern/testing";

test("a signed-in user sees their account", async ({ page, signIn }) => {
  const user = await signIn();
  await page.goto("/account");
  await expect(page.getByRole("main")).toContainText(user.email);
});
