-- CreateTable
CREATE TABLE "event_hours" (
    "start_at" TIMESTAMP(3) NOT NULL,
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "total" BIGINT NOT NULL,

    CONSTRAINT "event_hours_pkey" PRIMARY KEY ("start_at","kind","key")
);
