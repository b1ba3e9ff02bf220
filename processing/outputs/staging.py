"""Writing outputs so that a run that fails, or is cancelled, leaves earlier results as they were.

An output's *place* is the file, or the table of a GeoPackage, that the user chose. The output is written in a hidden
folder beside its place, and is *published*, which means moved to its place, only if the whole run succeeds. The old
files wait in the hidden folder until every output is published, so that they can be put back after a failure.

A file's *companions* are the files that go with it, such as a shapefile's .dbf and .prj.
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
_LONGEST_ENDING = "-journal"  # the most that a driver adds to the output's name, for a working file
_RETRY_PAUSES = (0.1, 0.4, 1.0)  # seconds
_TRIAL_BYTES = 8192  # by which a file must be able to grow, to show that the disk is not full


def write_failure(name: str, detail: object) -> GeodesyError:
    """Return the refusal for an output that could not be written. `name` is its parameter, and `detail` the cause."""
    return refusal(
        "{name} could not be written: {detail}. Check the disk, or choose another file or format.",
        name=name,
        detail=detail,
    )


def _in_use_failure(path: Path) -> GeodesyError:
    """Return the refusal for a file that could not be replaced."""
    return refusal(
        "{file} could not be replaced, so nothing was changed. Close it in Excel or whatever has it open, or "
        "choose another file.",
        file=path,
    )


def _move(source: Path, target: Path) -> None:
    """Move a file, and try again a few times if it is locked.

    On Windows, a map that is being drawn or a virus scanner holds a file for a moment.
    """
    for pause in _RETRY_PAUSES:
        try:
            os.replace(source, target)
            return
        except PermissionError:
            time.sleep(pause)
    os.replace(source, target)


def _remove(path: Path) -> None:
    """Delete a file or a folder, if it exists."""
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


class Stage:
    """The hidden folder in which one output is written, until it is published at its `place` or discarded.

    `name` is the name of the output's parameter. Creating a stage makes the folder, and raises a refusal if the path
    is too long for that.
    """

    def __init__(self, name: str, place: Place) -> None:
        self.name = name
        self.place = place
        # The name is short because Windows allows a whole path only 260 characters.
        self._folder = place.path.parent / f".kg{os.urandom(3).hex()}"
        self.path = self._folder / place.path.name
        """Where the output is to be written."""
        self.old_folder = self._folder / ".old"
        """Where the files that the output replaces are kept until every output is in place."""
        self._undo_steps: list[Callable[[], object]] = []
        self._roll_back_failed = False
        self._make_folders()

    def _make_folders(self) -> None:
        """Make the hidden folders. A long path is tried out, since a driver that fails on one does not say why."""
        longest_path = self._folder / f"{self.path.name}{_LONGEST_ENDING}"
        excess_length = len(str(longest_path)) - _LONGEST_PATH
        is_long = excess_length > 0
        try:
            self.old_folder.mkdir(parents=True)
            if is_long:
                longest_path.touch()
                longest_path.unlink()
        except FileExistsError:  # the folder is another run's, and must not be discarded
            raise
        except OSError as error:
            self.discard()
            # Windows reports a path that is too long as one that is not there.
            is_too_long = is_long and error.errno in (errno.ENOENT, errno.ENAMETOOLONG, errno.EINVAL)
            if not is_too_long:
                raise
            raise refusal(
                "{name} cannot be written, because its path is too long. Choose a folder or a name that is at least "
                "{count} characters shorter.",
                name=self.name,
                count=excess_length,
            ) from None

    def _written_files(self) -> list[Path]:
        """Return the files that have been written in the hidden folder: the output and its companions."""
        return sorted(path for path in self._folder.iterdir() if path != self.old_folder)

    def _final_path(self, file: Path) -> Path:
        """Return where a file of the hidden folder lies once it is published."""
        return self.place.path.with_name(file.name)

    def replaced_places(self) -> list[Place]:
        """Return all that publishing would replace or remove.

        For a table of a GeoPackage that is the table, whether or not it exists. For a file it is the old file and its
        companions, and any other file that is in the way, as far as they exist.
        """
        if self.place.table:
            return [self.place]
        new_paths = [self._final_path(file) for file in self._written_files()]
        distinct_paths = dict.fromkeys(self.place.files() + new_paths)
        return [Place(path) for path in distinct_paths if path.exists()]

    def check_disk_space(self) -> None:
        """Raise a refusal if the disk has filled up, so that the output may be incomplete.

        Most drivers cannot report a write that fails as they close. But if a write did fail for lack of space, the file
        cannot grow now either. So each file is lengthened, and then cut back to its size.
        """
        try:
            for path in filter(Path.is_file, self._folder.rglob("*")):
                with path.open("ab") as stream:
                    size = stream.tell()
                    stream.write(bytes(_TRIAL_BYTES))
                os.truncate(path, size)
        except OSError as error:
            raise write_failure(self.name, error.strerror) from None

    def publish(self) -> None:
        """Put the output in its place, in a way that `roll_back` can undo. Raises a refusal if that fails."""
        try:
            if self.place.table:
                self._publish_table()
            else:
                self._publish_files()
        except OSError as error:
            failed_file = Path(error.filename or self.path)
            raise _in_use_failure(self._final_path(failed_file)) from None

    def _publish_files(self) -> None:
        """Move the old files aside, and the new ones into their place."""
        if self.place.suffix == ".gpkg":
            geopackages.copy_styles(self.place.path, self.path)
        for old_place in self.replaced_places():
            backup_path = self.old_folder / old_place.path.name
            _move(old_place.path, backup_path)
            self._undo_steps.append(partial(shutil.move, backup_path, old_place.path))
        for file in self._written_files():
            final_path = self._final_path(file)
            _move(file, final_path)
            self._undo_steps.append(partial(_remove, final_path))

    def _publish_table(self) -> None:
        """Copy the new table into its GeoPackage, and leave the other tables there as they are.

        Each copy is one transaction. GDAL 3.6 cannot roll back a longer one, so the old table is copied aside first.
        """
        package = self.place.path
        if not package.exists():
            self._undo_steps.append(partial(_remove, package))
        if package.exists() and geopackages.has_table(self.place):
            backup = Place(self.old_folder / package.name, self.place.table)
            geopackages.copy_table(self.place, backup)
            undo = partial(geopackages.copy_table, backup, self.place)
        else:
            undo = partial(geopackages.drop_table, self.place)
        geopackages.copy_table(Place(self.path), self.place)
        self._undo_steps.append(undo)

    def roll_back(self) -> bool:
        """Undo as much as `publish` did, and return whether all of it was undone.

        What cannot be put back stays in `old_folder`.
        """
        for undo in reversed(self._undo_steps):
            try:
                undo()
            except OSError:
                self._roll_back_failed = True
        return not self._roll_back_failed

    def discard(self) -> None:
        """Delete the hidden folder, unless it holds old files that could not be put back."""
        if not self._roll_back_failed:
            shutil.rmtree(self._folder, ignore_errors=True)


def publish_all(stages: Sequence[Stage]) -> None:
    """Publish every stage, or none: if one fails, all are rolled back and its error is raised.

    If some cannot be rolled back, a refusal says where the earlier files are.
    """
    # Tables go last, since they are the slowest to undo.
    ordered = sorted(stages, key=lambda stage: bool(stage.place.table))
    try:
        for stage in ordered:
            stage.publish()
    except BaseException:
        damaged = []
        for stage in reversed(ordered):
            is_restored = stage.roll_back()
            if not is_restored:
                damaged.append(stage)
        if not damaged:
            raise
        raise refusal(
            "The run failed, and {files} could not be restored. Do not use those files. Their earlier versions are in "
            "{folders}.",
            files=listing([stage.place for stage in damaged]),
            folders=listing([stage.old_folder for stage in damaged]),
        ) from None
