import threading

from PySide6.QtCore import QObject

from hta_gui.ui.state.jobs import BackgroundJob, Pool


def test_a_pool_thread_keeps_its_local_data_between_jobs(qtbot):
    """pyproj counts on this, and crashes the process on the second map if it does not hold."""
    owner, local, seen = QObject(), threading.local(), []
    pool = Pool(owner)

    def count(_):
        local.jobs = getattr(local, "jobs", 0) + 1
        seen.append(threading.get_native_id())
        return local.jobs

    for _ in range(20):
        job = BackgroundJob(count)
        with qtbot.waitSignal(job.succeeded, timeout=60_000) as done:
            pool.start(job)
        assert done.args == [seen.count(seen[-1])]
    pool.shut_down()
    assert len(set(seen)) < len(seen)
