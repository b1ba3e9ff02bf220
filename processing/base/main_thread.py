"""Doing a piece of a run on QGIS's main thread.

A CRS belongs to the thread that first builds it, and QGIS shares it through a cache. When a Processing worker retires,
half a minute after its run, its CRSs lose their definition for all of QGIS, yet stay "valid". So whatever may build
a CRS (a code, a layer, a sink, an extent, an expression) comes through here, as does whatever touches a loaded layer.
`prepareAlgorithm` alone would not do: in a model, QGIS 3.22 calls it on the worker.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

_Result = TypeVar("_Result")
# Seconds. A main thread that does not answer is a script's, waiting for this very run; then the work is done in place.
_PATIENCE_WITH_EVENT_LOOP = 60.0
_PATIENCE_WITHOUT = 0.5


class _Call:
    def __init__(self, work: Callable[[], Any], context: QgsProcessingContext | None) -> None:
        self._work = work
        self._context = context
        self._worker = QThread.currentThread()
        self._accepted = threading.Event()
        self._lent = threading.Event()
        self._outcome: Future[Any] = Future()

    def answer(self) -> None:
        """The main thread's half."""
        if not self._outcome.set_running_or_notify_cancel():
            return
        self._accepted.set()
        self._lent.wait()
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

    def result(self, main: QThread) -> Any:
        """The worker's half. Only a context's own thread may give it away, so that waits until the call is accepted."""
        patience = _PATIENCE_WITH_EVENT_LOOP if main.loopLevel() else _PATIENCE_WITHOUT
        if not self._accepted.wait(patience) and self._outcome.cancel():
            return self._work()
        if self._context is not None:
            self._context.pushToThread(main)
        self._lent.set()
        return self._outcome.result()


class _Door(QObject):
    knocked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.knocked.connect(self._answer, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object)
    def _answer(self, call: _Call) -> None:
        call.answer()


_DOOR = _Door()  # plugins are imported on the main thread


def on_main_thread(work: Callable[[], _Result], context: QgsProcessingContext | None = None) -> _Result:
    """The result of `work`, or its exception. Name the `context` if the work opens or looks up layers in it."""
    main = QCoreApplication.instance().thread()
    current = QThread.currentThread()
    if current == main:
        return work()
    call = _Call(work, context if context is not None and context.thread() == current else None)
    _DOOR.knocked.emit(call)
    return call.result(main)
