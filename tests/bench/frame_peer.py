"""Redraws the curves that invmass_bench wrote, and prints the frame times in ms as JSON.

Usage: frame_peer.py pyqtgraph|matplotlib CURVES.json
The peer is given its values ready made, holds its axes still and paints only the plots.
"""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from PyQt6.QtWidgets import QApplication

Panels = list[dict[str, Any]]
Plotter = tuple[Any, list[Any], Callable[[Any, Any, Any], object]]  # widget, lines, how to set a line


def with_pyqtgraph(panels: Panels) -> Plotter:
    import pyqtgraph as pg

    pg.setConfigOptions(antialias=True, background="w", foreground="k")
    widget = pg.GraphicsLayoutWidget()
    lines = []
    for index, panel in enumerate(panels):
        x, y = panel["x_axis"], panel["y_axis"]
        plot = widget.addPlot(index // 2, index % 2, title=panel["title"],
                              labels={"bottom": x["label"], "left": y["label"]})
        plot.setLogMode(x["log"], y["log"])
        ends = [np.log10([a["low"], a["high"]]) if a["log"] else [a["low"], a["high"]] for a in (x, y)]
        plot.setRange(xRange=ends[0], yRange=ends[1], padding=0)
        for curve in panel["curves"]:
            lines.append(plot.plot(pen=pg.mkPen(curve["color"], width=curve["width"],
                                                dash=curve["dashes"] or None)))
    return widget, lines, lambda line, xs, ys: line.setData(xs, ys)


def with_matplotlib(panels: Panels) -> Plotter:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
    from matplotlib.figure import Figure

    figure = Figure(dpi=72)
    lines = []
    for plot, panel in zip(figure.subplots(2, 2).flat, panels):
        x, y = panel["x_axis"], panel["y_axis"]
        plot.set(xscale="log" if x["log"] else "linear", yscale="log" if y["log"] else "linear")
        plot.set(title=panel["title"], xlabel=x["label"], ylabel=y["label"],
                 xlim=(x["low"], x["high"]), ylim=(y["low"], y["high"]))
        for curve in panel["curves"]:
            lines += plot.plot([], [], color=curve["color"], linewidth=curve["width"],
                               linestyle=(0, curve["dashes"]) if curve["dashes"] else "-")
    return FigureCanvasQTAgg(figure), lines, lambda line, xs, ys: line.set_data(xs, ys)


def main() -> None:
    is_pyqtgraph = sys.argv[1] == "pyqtgraph"
    given = json.loads(Path(sys.argv[2]).read_text())
    frames = [[(np.array(panel["x"], float), np.array(curve["y"], float))
               for panel in panels for curve in panel["curves"]] for panels in given["frames"]]
    application = QApplication([])
    widget, lines, set_line = (with_pyqtgraph if is_pyqtgraph else with_matplotlib)(given["frames"][-1])
    widget.setGeometry(0, 0, given["width"], given["height"])
    widget.show()
    times = []
    for frame in frames * (8 if is_pyqtgraph else 3):
        began = time.perf_counter()
        for line, (xs, ys) in zip(lines, frame):
            set_line(line, xs, ys)
        if not is_pyqtgraph:
            widget.draw()
        application.processEvents()
        application.sync()
        times.append(1000 * (time.perf_counter() - began))
    print(json.dumps(times[len(frames):]))


if __name__ == "__main__":
    main()
