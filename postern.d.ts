// Gives Postern's functions the roles and profile fields of postern.config.ts.
import type config from "./postern.config";

declare module "@/lib/config" {
  interface Register {
    config: typeof config;
  }
}
