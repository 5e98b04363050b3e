import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { openApiDocument } from "@/lib/contracts/openapi";

const document = openApiDocument("https://auth.example.com", "session");
const ajv = addFormats(new Ajv({ strict: false }));

/** What is wrong with a response by the OpenAPI document, if anything. */
export function breachOfContract(method, path, { status, headers, body }) {
  const listed = document.paths[path]?.[method.toLowerCase()]?.responses[status];
  if (!listed) return `${method} ${path} answered ${status}, which is not in the document`;
  const { content } = listed.$ref ? document.components.responses.Failure : listed;
  if (!content) return undefined;
  const type = headers.get("content-type").split(";")[0];
  if (!content[type]) return `${method} ${path} answered with ${type}`;
  return ajv.validate(content[type].schema, body) ? undefined : `${method} ${path}: ${ajv.errorsText()}`;
}
