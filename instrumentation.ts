export { register } from "./lib/instrumentation";
