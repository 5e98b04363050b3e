import { findProgram } from "../../scripts/support/programs";

/** Whether to skip a test for want of these programs. Under TEST_EVERYTHING it runs, and fails. */
export const lacks = (...names) => !process.env.TEST_EVERYTHING && names.some((name) => !findProgram([name]));
