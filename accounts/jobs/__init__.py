"""Long work that completes exactly once, whichever process dies.

An action calls `queue.enqueue`, which stores a `Job`. After the commit, `dispatch` nudges a Celery
worker, or a thread of `embedded`. The task claims the job and stores its result through `work`.
`queue.recover` nudges again for every job that has gone quiet.
"""
