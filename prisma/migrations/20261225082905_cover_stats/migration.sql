-- DropIndex
DROP INDEX "events_type_created_at_idx";

-- CreateIndex
CREATE INDEX "events_stats_idx" ON "events"("type", "created_at", "outcome", "purpose", "duration_ms", "email", "ip");
