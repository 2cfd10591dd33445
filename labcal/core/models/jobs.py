from django.db import models


class Job(models.Model):
    """Background work. This row is the truth about it; the broker's message is only a nudge."""

    class Status(models.TextChoices):
        QUEUED = "queued", "Queued"
        RUNNING = "running", "Running"
        DONE = "done", "Done"
        FAILED = "failed", "Failed"

    UNFINISHED = (Status.QUEUED, Status.RUNNING)

    task = models.CharField(max_length=80)
    subject_id = models.BigIntegerField()
    subject_url = models.CharField(max_length=200)
    description = models.TextField()
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED, db_index=True)
    attempts = models.PositiveIntegerField(default=0)
    steps_done = models.PositiveIntegerField(default=0)
    steps = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    queued_at = models.DateTimeField(auto_now_add=True)
    started_at = models.DateTimeField(null=True)
    # The last sign of life from its worker or, while it is queued, the sweep's last reminder to the broker.
    seen_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["task", "subject_id", "-id"]), models.Index(fields=["status", "finished_at"])]

    def __str__(self) -> str:
        return self.description

    @property
    def is_unfinished(self) -> bool:
        return self.status in self.UNFINISHED
