// The unit of server CPU: what Next.js takes to answer at all.
export const dynamic = "force-dynamic";

export const GET = () => Response.json({});
