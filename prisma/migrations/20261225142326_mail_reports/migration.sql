-- AlterTable
ALTER TABLE "outbox" ADD COLUMN     "fate" TEXT,
ADD COLUMN     "provider_id" TEXT;

-- CreateTable
CREATE TABLE "transport_faults" (
    "name" TEXT NOT NULL,
    "reply" TEXT NOT NULL,
    "failed_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "transport_faults_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "suppressions" (
    "email" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "created_at" TIMESTAMP(3) NOT NULL,
    "last_code_at" TIMESTAMP(3),

    CONSTRAINT "suppressions_pkey" PRIMARY KEY ("email")
);

-- CreateIndex
CREATE INDEX "outbox_provider_id_idx" ON "outbox"("provider_id");
