import * as account from "./account";
import * as common from "./common";
import { events } from "./events";
import { mail } from "./mail";
import * as passwords from "./passwords";
import * as signIn from "./sign-in";

export const no = { ...common, ...signIn, ...passwords, ...account, events, mail };
