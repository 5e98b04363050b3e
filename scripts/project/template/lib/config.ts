export * from "postern";
