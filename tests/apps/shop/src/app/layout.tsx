import Link from "next/link";
import "./globals.css";

export const metadata = { title: "Shop" };

export default function RootLayout({ children }: LayoutProps<"/">) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: "document.documentElement.dataset.theme = 'light'" }} />
      </head>
      <body className="flex min-h-full flex-col">
        <nav aria-label="Shop" className="flex gap-4 bg-accent p-4">
          <Link href="/">Shop</Link>
          <Link href="/orders">Orders</Link>
        </nav>
        {children}
      </body>
    </html>
  );
}
