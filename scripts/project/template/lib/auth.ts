export * from "postern/server";
