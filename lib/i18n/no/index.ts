import { common, errors, problems } from "./common";
import { mail } from "./mail";
import { code, inbox, landing, link, signIn } from "./sign-in";
import { account } from "./account";

export const no = { common, errors, problems, mail, landing, signIn, code, link, inbox, account };
