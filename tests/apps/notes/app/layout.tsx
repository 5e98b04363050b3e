import { headers } from "next/headers";
import "./styles.css";

export default async function RootLayout({ children }: LayoutProps<"/">) {
  return (
    <html lang="en">
      <body>
        <nav aria-label="Notes" style={{ padding: 16 }}>
          Notes for {(await headers()).get("x-tenant") ?? "everyone"}
        </nav>
        {children}
      </body>
    </html>
  );
}
