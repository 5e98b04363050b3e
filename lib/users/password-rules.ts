import { singleton } from "@/lib/base/singleton";
import { MAX_PASSWORD_LENGTH } from "@/lib/contracts/parsers/fields";
import { invalid, ok, type Result } from "@/lib/contracts/result";
import type { Settings } from "@/lib/contracts/settings";

// Loaded on first use: a site where nobody has a password never pays for the list.
const commonPasswords = singleton("common-passwords", async () => {
  const { dictionary } = await import("@zxcvbn-ts/language-common");
  return new Set<string>(dictionary["passwords-common"]);
});

/** Length and commonness, and no rules of composition (NIST SP 800-63B §3.1.1.2). */
export async function checkNewPassword(
  password: string,
  email: string,
  settings: Settings,
): Promise<Result<void>> {
  const text = password.normalize("NFC");
  const { length } = [...text];
  if (length < settings.passwordMinLength) {
    return invalid("password", "passwordTooShort", { min: settings.passwordMinLength });
  }
  if (length > MAX_PASSWORD_LENGTH) return invalid("password", "tooLong", { max: MAX_PASSWORD_LENGTH });

  const folded = text.toLowerCase();
  if (folded === email) return invalid("password", "passwordIsAddress");
  // The list leaves out what zxcvbn finds by pattern, so a short run repeated is looked for here.
  const common =
    (await commonPasswords()).has(folded) || /^(.{1,4})\1+$/su.test(folded) || isKeyboardRun(folded);
  return common ? invalid("password", "passwordCommon") : ok();
}

const RUNS = ["01234567890123456789", "abcdefghijklmnopqrstuvwxyz", "qwertyuiopasdfghjklzxcvbnm"];

function isKeyboardRun(text: string): boolean {
  const reversed = [...text].reverse().join("");
  return RUNS.some((run) => run.includes(text) || run.includes(reversed));
}
