import { build, checkTypes, warnLoudly } from "./support/build";

await build();
if (!(await checkTypes())) warnLoudly("The build is made, but the code has the type errors above.");
