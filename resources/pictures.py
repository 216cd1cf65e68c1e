"""Remakes every picture in docs/images. `./run pictures` calls it on a virtual display, with the program."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from browser import act_as_phone, chromium

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs/images"
EXAMPLE = ROOT / "resources/example"

FIGURES = {
    "collision.gif": "--beam proton,T=0.8 --target proton --products proton,proton,pi0 --decay-angle 60deg "
                     "--view collision --camera 100deg,18deg --animate time --frames 61 --size 720x480 "
                     "--hide slider",
    "working.png": "--view collision-and-working --size 1100x760 --hide slider",
    "paper.png": "--style paper --font serif --size 178x120mm --dpi 200",
    "species.png": "--compare electron,muon,pion,kaon,proton --view error-pt --style paper --size 86x65mm",
    "sweep.gif": "--view mass-m-over-e --animate eta1 --from -2 --to 2 --frames 21 --size 640x400",
}
FIT = "--opposite-charges --cut pt>1 --fit gauss --from 2.8 --to 3.4 --style paper"
# The arguments of the window, and the keys that are pressed in it.
WINDOWS: dict[str, tuple[list[str], list[str]]] = {
    "lesson.png": (["--lesson", "phi-to-kaons"], ["shift+Tab shift+Tab shift+Tab space"]),
    "question.png": (["--lesson", "at-an-angle"], []),
    "slide.png": ([str(EXAMPLE / "1-two-photons.json")], ["ctrl+t", "ctrl+Tab"]),
    "window.png": ([], []),
    "reaction.png": (["--beam", "pi-,T=1.5", "--target", "proton", "--products", "K0,Lambda"], ["ctrl+2"]),
    "views.png": ([], ["ctrl+k", "Down Right space Down space"]),
    "graph.png": (["--parent", "pi0,p=0.2", "--daughters", "photon,photon"],
                  ["ctrl+shift+g", "d e l t a 2 Return ctrl+a BackSpace",
                   "Tab Tab d e l t a 1 Return ctrl+a BackSpace"]),
    "events.png": ([str(EXAMPLE / "3-find-the-parent.json")], []),
}


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, timeout=120).stdout


def wait_until_still(window: str) -> None:
    """Until three looks in a row, a second apart, have shown the same."""
    looks: list[str] = []
    while len(looks) < 3 or len(set(looks[-3:])) > 1:
        if len(looks) > 60:
            sys.exit("the window does not come to rest")
        time.sleep(1)
        looks.append(output_of("import", "-window", window, "-format", "%#", "info:"))


def photograph(program: str, arguments: list[str], keys: list[str], picture: Path) -> None:
    with tempfile.TemporaryDirectory() as settings:
        surroundings = os.environ | {"XDG_CONFIG_HOME": settings, "QT_QPA_PLATFORM": "xcb"}
        process = subprocess.Popen([program, "--lang", "en", *arguments], env=surroundings)
        try:
            window = output_of("xdotool", "search", "--sync", "--onlyvisible", "--pid", str(process.pid))
            window = window.split()[0]
            output_of("xdotool", "windowmove", window, "0", "0", "windowsize", window, "1280", "720",
                      "mousemove", "1500", "900", "windowfocus", window)
            wait_until_still(window)
            for key in keys:
                output_of("xdotool", "key", *key.split())
                wait_until_still(window)
                # The key may have opened a dialog, which is then what is wanted.
                shown = output_of("xdotool", "search", "--onlyvisible", "--pid", str(process.pid))
                window = max(shown.split(), key=int)
                output_of("xdotool", "windowfocus", window)
            output_of("import", "-window", window, "-strip", picture)
        finally:
            process.terminate()
            process.wait()


def photograph_page(program: str, lesson: str, picture: Path) -> None:
    """A phone's screen with a lesson, before and after its question is answered."""
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        page, before, after = (Path(folder) / name for name in ["lesson.html", "before.png", "after.png"])
        output_of(program, "page", "--lesson", lesson, "-o", page)
        act_as_phone(browser)
        browser.execute_cdp_cmd("Emulation.setEmulatedMedia",
                                {"features": [{"name": "prefers-reduced-motion", "value": "reduce"}]})
        browser.get(page.as_uri())

        browser.execute_script("scrollBy(0, document.querySelector('fieldset').offsetTop - 370)")
        browser.save_screenshot(str(before))
        browser.find_element("css selector", "fieldset label").click()
        browser.save_screenshot(str(after))
        output_of("convert", before, after, "-bordercolor", "gray80", "-border", "2", "-bordercolor", "white",
                  "-border", "20", "+append", "-resize", "50%", "-strip", picture)


def main(program: str) -> None:
    for name, options in FIGURES.items():
        output_of(program, "plot", *options.split(), "-o", IMAGES / name)
    output_of(program, "events", EXAMPLE / "simulated-muon-pairs.csv", *FIT.split(), "-o", IMAGES / "fit.png")
    for name, (arguments, keys) in WINDOWS.items():
        photograph(program, arguments, keys, IMAGES / name)
    photograph_page(program, "pion-decay", IMAGES / "page.png")


if __name__ == "__main__":
    main(sys.argv[1])
