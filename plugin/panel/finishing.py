"""The end of a job: the moved layers, the report, and the files to keep."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from pathlib import Path

from qgis.core import QgsMapLayer
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...processing_algorithms.adapters.read.origin import origin_of
from ...processing_algorithms.fit_parts.pdf import report_bytes
from ...solver.fitting.verdict import Verdict
from ...solver.language import listing, tr
from ...solver.output.files import StagedFiles, overwrites_input, same_file, write_text
from ...solver.output.tables import csv_text, plain
from ...solver.report.fit_report import fit_document
from ..job.outcome import control_to_fit
from ..verdict_bar import show_verdict, show_warning
from . import layers
from .moving import Move, Moving
from .session import Session


class Finisher(QObject):
    """Each public method asks for its files first. ``moving`` is the move that is under way."""

    changed = pyqtSignal()
    moved = pyqtSignal(list)

    def __init__(self, session: Session, window: QWidget, bar: QgsMessageBar) -> None:
        super().__init__()
        self._session, self._window, self._bar = session, window, bar
        self._folder: Path | None = None
        self._ids: list[str] = []
        self.moving: Moving | None = None
        session.project.layersWillBeRemoved.connect(self._release)
        session.project.cleared.connect(self._forget_folder)

    def close(self) -> None:
        self._session.project.layersWillBeRemoved.disconnect(self._release)
        self._session.project.cleared.disconnect(self._forget_folder)
        if self.moving is not None:
            self.moving.ended.disconnect(self._end_move)
            self.moving.cancel()

    def move_layers(self) -> None:
        """Write the ticked layers to new files, and load those."""
        session, result = self._session, self._session.outcome.result
        to_move = session.to_move
        if result is None or self.moving or not self._dares(result.verdict):
            return
        vectors = list(filter(layers.is_vector, to_move))
        groups = [[each] for each in to_move if each not in vectors] + (
            [vectors] if vectors else []
        )
        moves = []
        for group in groups:
            kind = "GeoPackage (*.gpkg)" if group is vectors else "GeoTIFF (*.tif *.tiff)"
            title = tr("Move {layers} to", layers=listing(each.name() for each in group))
            path = self._ask(title, tr("placed"), kind, group)
            if not path:
                return
            moves.append(Move(group, path))
        self._ids = [each.id() for each in to_move]
        self.moving = Moving(session.project, result, self._inputs(), moves)
        self.moving.ended.connect(self._end_move)
        self.changed.emit()
        self.moving.start()

    def write_report(self) -> None:
        result, inputs = self._session.outcome.result, self._inputs()
        path = self._ask(tr("Report"), tr("report"), "PDF (*.pdf);;HTML (*.html)")
        if result is None or not path:
            return

        def write() -> None:
            with StagedFiles() as files:
                files.write(path, report_bytes(fit_document(result, inputs), path))

        self._write(path, write, lambda: show_verdict(self._bar, result.verdict, path))

    def save_transformation(self) -> None:
        result, inputs = self._session.outcome.result, self._inputs()
        path = self._ask(tr("Save the transformation"), tr("transformation"), "JSON (*.json)")
        if result is not None and path:
            self._write(path, lambda: result.save(path, inputs))

    def save_pairs(self) -> None:
        """With the standard columns, so that the file serves as control anywhere."""
        control = control_to_fit(self._session.state, self._session.drawing)
        columns = {name: plain(values) for name, values in control.columns().items()}
        if control.descriptions:
            columns["description"] = list(control.descriptions)
        path = self._ask(tr("Save the pairs"), tr("pairs"), "CSV (*.csv)")
        if path:
            self._write(
                path, lambda: write_text(path, csv_text(list(columns), zip(*columns.values())))
            )

    def cancel(self) -> None:
        if self.moving is not None:
            self.moving.cancel()

    def _forget_folder(self) -> None:
        self._folder = None

    def _release(self, ids: list[str]) -> None:
        if self.moving is not None and not set(ids).isdisjoint(self._ids):
            self.moving.cancel()

    def _write(
        self, path: str, work: Callable[[], object], then: Callable[[], object] = str
    ) -> None:
        def done(_: object) -> None:
            self._session.tell(tr("Saved: {path}", path=Path(path).name))
            then()

        self._session.background.start(f"write {path}", work, done)

    def _end_move(self) -> None:
        moving, self.moving = self.moving, None
        if moving is None:
            return
        self.changed.emit()
        if moving.loaded:
            self.moved.emit(moving.loaded)
            files = dict.fromkeys(layers.file_of(layer).name for layer in moving.loaded)
            self._session.tell(tr("Moved and loaded: {files}", files=listing(files)))
        for warning in dict.fromkeys(moving.warnings):
            show_warning(self._bar, warning)
        if moving.error:
            self._session.refuse(moving.error)

    def _dares(self, verdict: Verdict) -> bool:
        if verdict.grade != "bad":
            return True
        buttons = QMessageBox.StandardButton
        text = f"{verdict.headline}\n\n{tr('Move the layers all the same?')}"
        box = QMessageBox(
            QMessageBox.Icon.Warning, "ControlFit", text, buttons.Yes | buttons.No, self._window
        )
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setDefaultButton(buttons.No)
        return bool(box.exec() == buttons.Yes)

    def _inputs(self) -> dict[str, str]:
        """Where the pairs came from, for the report and the saved transformation."""
        session = self._session
        survey = None if session.state.origin else session.survey
        return {
            tr("Control points"): session.state.origin or tr("Made in the ControlFit panel"),
            tr("Survey"): "" if survey is None else origin_of(survey),
            tr("Layers to move"): "; ".join(dict.fromkeys(map(origin_of, session.to_move))),
        }

    def _ask(
        self, title: str, word: str, kinds: str, group: list[QgsMapLayer] | None = None
    ) -> str:
        """A file to write; empty if the user declines. ``word`` ends the name that is offered."""
        dialog = QFileDialog(self._window, title, "", kinds)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(_suffix(kind)))
        dialog.setDefaultSuffix(_suffix(kinds))
        offered = self._offer(word, _suffix(kinds), group)
        dialog.setDirectory(str(offered.parent))
        dialog.selectFile(offered.stem if ";;" in kinds else offered.name)
        path = dialog.selectedFiles()[0] if dialog.exec() else ""
        dialog.deleteLater()
        ids = [each.id() for each in group or ()]
        for layer in self._session.project.mapLayers().values() if path else ():
            if same_file(str(layers.file_of(layer)), path) and not layers.is_placed_from(
                layer, ids
            ):
                self._session.refuse(str(overwrites_input(path)))
                return ""
        self._folder = Path(path).parent if path else self._folder
        return path

    def _offer(self, word: str, suffix: str, group: list[QgsMapLayer] | None) -> Path:
        """The file of the group's last result, or else a free name beside the job's files."""
        session, ids = self._session, [each.id() for each in group or ()]
        for layer in session.project.mapLayers().values():
            if layers.is_placed_from(layer, ids):
                return layers.file_of(layer)
        files = map(layers.file_of, filter(None, [*(group or session.to_move), session.survey]))
        first = next((each for each in files if each.is_file()), None)
        home = Path(session.project.homePath() or Path.home())
        folder = self._folder or (first.parent if first else home)
        stem = f"{first.stem}_{word}" if first else word
        names = (folder / f"{stem}{f'_{n}' if n > 1 else ''}.{suffix}" for n in count(1))
        return next(name for name in names if not name.exists())


def _suffix(kinds: str) -> str:
    return kinds.partition("*.")[2].replace(")", " ").split()[0]
