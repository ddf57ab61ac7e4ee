"""Running the trials of an experiment on this computer's cores, or on a Dask cluster."""

import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor, as_completed

from hta_gui.project.experiments.experiment import Outcome, Trial, run_trial
from solvers import Message, Refusal

_CONNECT_SECONDS = 10


def on_threads(trials: Sequence[Trial], jobs: int) -> Iterator[Outcome]:
    """Outcomes as they finish. Threads are enough, because kernels release the interpreter's lock."""
    abandoned = threading.Event()

    def give_up_if_abandoned() -> None:
        if abandoned.is_set():
            raise CancelledError

    pool = ThreadPoolExecutor(jobs)
    try:
        for future in as_completed([pool.submit(run_trial, trial, give_up_if_abandoned) for trial in trials]):
            yield future.result()
    finally:
        abandoned.set()
        pool.shutdown(cancel_futures=True)


def on_cluster(trials: Sequence[Trial], address: str) -> Iterator[Outcome]:
    """Outcomes as they finish. Every worker needs this package installed."""
    try:
        import distributed
    except ImportError:
        template = 'A cluster needs Dask. In the project\'s folder, run: pip install ".[cluster]"'
        raise Refusal(Message("no-dask", template)) from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        template = (
            "No Dask scheduler answers at {address}. Check the address, and that the scheduler is running."
        )
        raise Refusal(Message("no-cluster", template, address=address)) from error
    with client:
        futures = [client.submit(run_trial, trial, pure=False) for trial in trials]
        for future in distributed.as_completed(futures, loop=client.loop):
            yield future.result()
