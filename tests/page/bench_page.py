"""Times the export of all lessons, and each step of their sliders. Usage: bench_page.py PROGRAM"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from browser import act_as_phone, chromium

# A message that is posted as a frame begins arrives when the page has been laid out and painted.
TIME_STEPS = """
const [slider, done] = arguments;
slider.closest("section").querySelector(".show-me").click();
slider.closest("section").querySelector("fieldset").scrollIntoView({block: "end"});
(async () => {
    const times = [];
    for (let place = 0; place <= Number(slider.max); ++place) {
        await new Promise(requestAnimationFrame);
        const began = performance.now();
        slider.value = place;
        slider.dispatchEvent(new Event("input"));
        const channel = new MessageChannel();
        await new Promise(arrived => { channel.port1.onmessage = arrived; channel.port2.postMessage(0); });
        times.push(performance.now() - began);
    }
    done(times);
})();
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder) / "lessons.html"
        began = time.perf_counter()
        subprocess.run([sys.argv[1], "page", "--all-lessons", "-o", page], check=True)
        seconds = time.perf_counter() - began
        sizes = [len(section) for section in page.read_bytes().split(b"<aside")[0].split(b"<section")[1:]]
        print(f"{len(sizes)} lessons in {seconds:.1f} s: {page.stat().st_size / 1e6:.2f} MB, "
              f"the largest {max(sizes) / 1e6:.2f} MB", flush=True)
        with chromium() as browser:
            act_as_phone(browser)
            browser.get(page.as_uri())
            lessons = [browser.execute_async_script(TIME_STEPS, slider)
                       for slider in browser.find_elements("css selector", "input[type=range]")]
    times = sorted(step for steps in lessons for step in steps)
    print(f"a step of a slider in Chromium, to painted: median {statistics.median(times):.1f} ms, "
          f"99% {times[len(times) * 99 // 100]:.1f} ms, "
          f"median of the slowest lesson {max(map(statistics.median, lessons)):.1f} ms")


if __name__ == "__main__":
    main()
