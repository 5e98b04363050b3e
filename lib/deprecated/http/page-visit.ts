/** @deprecated Import it from where this line does. */
export { displaySettings, pageContext as pageVisit, queryOf, type PageProps } from "@/lib/http/pages/context";
