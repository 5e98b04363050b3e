-- CreateTable
CREATE TABLE "event_days" (
    "start_at" TIMESTAMP(3) NOT NULL,
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "total" BIGINT NOT NULL,

    CONSTRAINT "event_days_pkey" PRIMARY KEY ("start_at","kind","key")
);

-- CreateTable
CREATE TABLE "event_addresses" (
    "email" TEXT NOT NULL,
    "trigrams" TEXT[],
    "last_day" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "event_addresses_pkey" PRIMARY KEY ("email")
);

-- CreateIndex
CREATE INDEX "event_addresses_trigrams_idx" ON "event_addresses" USING GIN ("trigrams");

-- CreateIndex
CREATE INDEX "event_addresses_last_day_idx" ON "event_addresses"("last_day");
