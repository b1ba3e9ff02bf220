"""Running part of a tool on QGIS's main thread, while the tool's worker thread waits.

A CRS belongs to the thread that first builds it, and QGIS shares it through a cache. When a Processing worker retires,
half a minute after its run, its CRSs lose their definition for all of QGIS, yet stay "valid". So whatever may build
a CRS goes through `on_main_thread`: looking up a code, opening a layer or an output, or reading an extent or an
expression. So does whatever touches a loaded layer. Doing all that in `prepareAlgorithm` would not be enough: in a
model, QGIS 3.22 calls that method on the worker too.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

_Result = TypeVar("_Result")
# How long a worker waits for the main thread, in seconds. A main thread that does not answer is running a script that
# waits for this very run, so the worker then does the work itself.
_TIMEOUT_WITH_EVENT_LOOP = 60.0
_TIMEOUT_WITHOUT_EVENT_LOOP = 0.5


class _Call:
    """A function that a worker asks the main thread to run. The main thread calls `run`, while the worker waits.

    A Processing context may only be used by the thread that owns it, and only that thread may give it away. So the
    main thread first accepts the call, the worker then lends the context to the main thread, and the main thread hands
    the context back when the function has run.
    """

    def __init__(self, work: Callable[[], Any], context: QgsProcessingContext | None) -> None:
        self._work = work
        self._context = context
        self._worker = QThread.currentThread()
        self._accepted = threading.Event()
        self._context_lent = threading.Event()
        self._outcome: Future[Any] = Future()

    def run(self) -> None:
        """Run the function and store its result or exception, unless the worker has given up waiting."""
        if not self._outcome.set_running_or_notify_cancel():
            return
        self._accepted.set()
        self._context_lent.wait()
        try:
            try:
                result = self._work()
            finally:
                if self._context is not None:
                    self._context.pushToThread(self._worker)
        except BaseException as error:
            self._outcome.set_exception(error)
        else:
            self._outcome.set_result(result)

    def wait_for_result(self, main: QThread) -> Any:
        """Wait for the main thread and return the result, or on a timeout run the function on this thread."""
        timeout = _TIMEOUT_WITH_EVENT_LOOP if main.loopLevel() else _TIMEOUT_WITHOUT_EVENT_LOOP
        # `cancel` fails if the main thread took the call at the last moment, so the function never runs twice.
        if not self._accepted.wait(timeout) and self._outcome.cancel():
            return self._work()
        if self._context is not None:
            self._context.pushToThread(main)
        self._context_lent.set()
        return self._outcome.result()


class _Dispatcher(QObject):
    """Lives on the main thread, and runs there each call that a worker sends through `requested`."""

    requested = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.requested.connect(self._run_call, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object)
    def _run_call(self, call: _Call) -> None:
        call.run()


_DISPATCHER = _Dispatcher()  # plugins are imported on the main thread


def on_main_thread(work: Callable[[], _Result], context: QgsProcessingContext | None = None) -> _Result:
    """Run `work` on the main thread, and return its result or raise its exception.

    Pass the `context` if the work opens or looks up layers in it. If the main thread does not answer in time, the work
    is done on the calling thread.
    """
    main = QCoreApplication.instance().thread()
    current = QThread.currentThread()
    if current == main:
        return work()
    owns_context = context is not None and context.thread() == current
    call = _Call(work, context if owns_context else None)
    _DISPATCHER.requested.emit(call)
    return call.wait_for_result(main)
