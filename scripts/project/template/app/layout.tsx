// Keep this layout from reading the request, and your pages can be static.
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Document } from "postern/components/document";
import "./globals.css";

export const metadata: Metadata = { icons: "/icon.svg" };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Document lang="en">
      <body>{children}</body>
    </Document>
  );
}
