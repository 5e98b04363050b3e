-- CreateTable
CREATE TABLE "spent_links" (
    "nonce" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "destination" TEXT,
    "expires_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "spent_links_pkey" PRIMARY KEY ("nonce")
);

-- CreateIndex
CREATE INDEX "spent_links_expires_at_idx" ON "spent_links"("expires_at");
