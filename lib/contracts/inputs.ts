import { z } from "zod";
import * as field from "./fields";

export const requestCodeInput = z.object({ email: field.email, locale: field.optional(field.locale) });

export const verifyCodeInput = z.object({ email: field.email, code: field.code });

export const linkInput = z.object({ email: field.email, token: field.token });

export const noInput = z.object({});
