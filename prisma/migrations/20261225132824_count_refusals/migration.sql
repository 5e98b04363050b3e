-- AlterTable
ALTER TABLE "events" ADD COLUMN     "repeat_key" TEXT,
ADD COLUMN     "repeats" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "outbox" ADD COLUMN     "priority" INTEGER NOT NULL DEFAULT 0;

-- CreateIndex
CREATE UNIQUE INDEX "events_repeat_key_key" ON "events"("repeat_key") WHERE ("repeat_key" IS NOT NULL);
