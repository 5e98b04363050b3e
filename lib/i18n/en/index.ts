import * as account from "./account";
import * as admin from "./admin";
import * as adminUsers from "./admin-users";
import * as apps from "./apps";
import * as common from "./common";
import { events } from "./events";
import { mail } from "./mail";
import * as passwords from "./passwords";
import { settings } from "./settings";
import * as signIn from "./sign-in";

export const en = {
  ...common,
  ...signIn,
  ...passwords,
  ...account,
  ...apps,
  ...admin,
  ...adminUsers,
  settings,
  events,
  mail,
};
