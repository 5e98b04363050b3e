// This file is yours: replace it with your own front page.
import type { Metadata } from "next";
import type { ReactNode } from "react";

export const metadata: Metadata = { title: "Welcome" };

export default function FrontPage(): ReactNode {
  return (
    <main className="mx-auto grid min-h-dvh max-w-2xl content-center justify-items-center gap-5 p-6 text-center">
      <img src="/icon.svg" alt="" width={56} height={56} />
      <h1 className="text-4xl sm:text-5xl">Welcome</h1>
      <p className="text-lg text-balance text-muted">All you need to get in is your email address.</p>
      <div className="mt-3 flex flex-wrap justify-center gap-3">
        <a className="button px-6" href="/sign-in">
          Sign in
        </a>
        <a className="button button-plain px-6" href="/register">
          Create an account
        </a>
      </div>
    </main>
  );
}
