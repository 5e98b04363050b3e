-- AlterTable
ALTER TABLE "grants" ADD COLUMN     "methods" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "proved_at" TIMESTAMP(3);

-- AlterTable
ALTER TABLE "sessions" ADD COLUMN     "methods" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "proved_at" TIMESTAMP(3);

-- CreateTable
CREATE TABLE "pending_logins" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "awaits" TEXT NOT NULL,
    "proved" JSONB NOT NULL,
    "pkce_challenge" TEXT,
    "expires_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "pending_logins_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "pending_logins_email_idx" ON "pending_logins"("email");

-- CreateIndex
CREATE INDEX "pending_logins_expires_at_idx" ON "pending_logins"("expires_at");
