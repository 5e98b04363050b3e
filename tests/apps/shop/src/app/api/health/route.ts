export const GET = () => Response.json({ shop: "open" });
