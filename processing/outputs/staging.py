"""An output is written in a hidden folder beside its place, and moved there only if the whole run succeeds.

What it replaces waits in the same folder until every output is in place, so that a failure can put it back.
"""

from __future__ import annotations

import errno
import os
import shutil
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from ...geodesy.messages import GeodesyError, listing, refusal
from . import geopackages
from .places import Place

_LONGEST_PATH = 259  # on Windows, unless long paths are switched on
_LONGEST_ENDING = "-journal"  # of the files that a driver makes beside its own


def write_failure(name: str, detail: object) -> GeodesyError:
    return refusal(
        "{name} could not be written: {detail}. Check the disk, or choose another file or format.",
        name=name,
        detail=detail,
    )


def _in_use(path: Path) -> GeodesyError:
    return refusal(
        "{file} could not be replaced, so nothing was changed. Close it in Excel or whatever has it open, or "
        "choose another file.",
        file=path,
    )


def _move(source: Path, target: Path) -> None:
    """On Windows, a map that is being drawn or a virus scanner holds a file for a moment."""
    for pause in (0.1, 0.4, 1.0):
        try:
            return os.replace(source, target)
        except PermissionError:
            time.sleep(pause)
    return os.replace(source, target)


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


class Stage:
    """One output. Write it to `path`."""

    def __init__(self, name: str, place: Place) -> None:
        self.name = name
        self.place = place
        # The name is short because Windows allows a whole path only 260 characters.
        self._folder = place.path.parent / f".kg{os.urandom(3).hex()}"
        self.path = self._folder / place.path.name
        self.old_folder = self._folder / ".old"
        self._undo: list[Callable[[], object]] = []
        self._stuck = False
        self._make_folders()

    def _make_folders(self) -> None:
        """A long path is tried out first, since a driver that fails on one does not say why."""
        longest = self._folder / f"{self.path.name}{_LONGEST_ENDING}"
        is_long = len(str(longest)) > _LONGEST_PATH
        try:
            self.old_folder.mkdir(parents=True)
            if is_long:
                longest.touch()
                longest.unlink()
        except FileExistsError:  # the folder of another run, which must stay
            raise
        except OSError as error:
            self.discard()
            # Windows reports a path that is too long as one that is not there.
            if not (is_long and error.errno in (errno.ENOENT, errno.ENAMETOOLONG, errno.EINVAL)):
                raise
            raise refusal(
                "{name} cannot be written, because its path is too long. Choose a folder or a name that is at least "
                "{count} characters shorter.",
                name=self.name,
                count=len(str(longest)) - _LONGEST_PATH,
            ) from None

    def _written(self) -> list[Path]:
        return sorted(path for path in self._folder.iterdir() if path != self.old_folder)

    def replaced(self) -> list[Place]:
        """All that publishing replaces or removes."""
        if self.place.table:
            return [self.place]
        written = [self.place.path.with_name(path.name) for path in self._written()]
        return [Place(path) for path in dict.fromkeys(self.place.files() + written) if path.exists()]

    def check_room(self) -> None:
        """Most drivers cannot report a write that fails as they close. If one did, its file cannot grow now either."""
        try:
            for path in filter(Path.is_file, self._folder.rglob("*")):
                with path.open("ab") as stream:
                    size = stream.tell()
                    stream.write(bytes(8192))
                os.truncate(path, size)
        except OSError as error:
            raise write_failure(self.name, error.strerror) from None

    def publish(self) -> None:
        try:
            if self.place.table:
                self._publish_table()
            else:
                self._publish_files()
        except OSError as error:
            raise _in_use(self.place.path.with_name(Path(error.filename or self.path).name)) from None

    def _publish_files(self) -> None:
        if self.place.suffix == ".gpkg":
            geopackages.carry_styles(self.place.path, self.path)
        for path, _ in self.replaced():
            _move(path, self.old_folder / path.name)
            self._undo.append(partial(shutil.move, self.old_folder / path.name, path))
        for path in self._written():
            _move(path, self.place.path.with_name(path.name))
            self._undo.append(partial(_remove, self.place.path.with_name(path.name)))

    def _publish_table(self) -> None:
        """Each copy is one transaction. GDAL 3.6 cannot roll back a longer one, so the old table is copied aside."""
        package, table = self.place
        if not package.exists():
            self._undo.append(partial(_remove, package))
        undo = partial(geopackages.drop_table, self.place)
        if package.exists() and geopackages.has_table(self.place):
            aside = Place(self.old_folder / package.name, table)
            geopackages.copy_table(self.place, aside)
            undo = partial(geopackages.copy_table, aside, self.place)
        geopackages.copy_table(Place(self.path), self.place)
        self._undo.append(undo)

    def roll_back(self) -> bool:
        """Put back what was there. What cannot be put back stays in `old_folder`."""
        for undo in reversed(self._undo):
            try:
                undo()
            except OSError:
                self._stuck = True
        return not self._stuck

    def discard(self) -> None:
        if not self._stuck:
            shutil.rmtree(self._folder, ignore_errors=True)


def publish_all(stages: Sequence[Stage]) -> None:
    """All or none. Tables go last, since they are the slowest to undo."""
    ordered = sorted(stages, key=lambda stage: bool(stage.place.table))
    try:
        for stage in ordered:
            stage.publish()
    except BaseException:
        stuck = [stage for stage in reversed(ordered) if not stage.roll_back()]
        if not stuck:
            raise
        raise refusal(
            "The run failed, and {files} could not be put back as before. Do not use them: the earlier files are "
            "in {folders}.",
            files=listing([stage.place for stage in stuck]),
            folders=listing([stage.old_folder for stage in stuck]),
        ) from None
