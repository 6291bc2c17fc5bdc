"""The long parts of an import."""

from typing import Any

from django.conf import settings

from accounts.jobs.work import Work, job_task
from accounts.permissions import Refused
from datasets import eurostat
from datasets.actions.confirming import store_upload
from datasets.actions.uploads import keep_reading, open_upload
from datasets.models import Upload
from datasets.uploads import options_for, read_files

DOWNLOAD_SHARE = 0.7


@job_task
def read(work: Work, *, upload: int, revision: int) -> None:
    record = Upload.objects.get(pk=upload)
    options = options_for(record.state_id, record.choices)
    reading = read_files(record.contents(), options, work.progress)
    with work.completing():
        keep_reading(actor=work.actor, upload=record, revision=revision, reading=reading)
        work.result_url = record.get_absolute_url()


@job_task
def store(work: Work, *, upload: int, **answers: Any) -> None:
    record = Upload.objects.get(pk=upload)
    work.progress(0.1)
    with work.completing():
        store_upload(actor=work.actor, upload=record, **answers)
        work.result_url = record.get_absolute_url()


@job_task
def fetch(work: Work) -> None:
    url = settings.EUROSTAT_URL or eurostat.DEFAULT_URL
    try:
        files = eurostat.download(url, lambda share: work.progress(share * DOWNLOAD_SHARE))
    except eurostat.DownloadError as error:
        raise Refused(str(error)) from error
    reading = read_files(
        files,
        options_for(None, {}),
        lambda share: work.progress(DOWNLOAD_SHARE + share * (1 - DOWNLOAD_SHARE)),
    )
    with work.completing():
        upload = open_upload(actor=work.actor, state=None, files=files, reading=reading)
        work.result_url = upload.get_absolute_url()
