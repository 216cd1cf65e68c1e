// Shows frames that were drawn beforehand. No script of the page holds any physics or any text.
/* exported FramePlayer, pick */

/** @typedef {Record<string, number[] | undefined>} Frame For each part, the indices of its pieces. */
/**
 * @typedef {object} Stop
 * @property {Frame} frame
 * @property {Frame[]} flight The collision from its first time to its last; few stops have one.
 */
/**
 * @typedef {object} LessonData
 * @property {string[]} pieces Markup, in which all text is already escaped.
 * @property {Stop[]} stops One for each place of the slider.
 * @property {Stop} opening The start, without what would answer the question.
 * @property {number} asked The stop that the question is about.
 */

/**
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector Of an element that is known to be there.
 * @param {new () => Kind} [_kind]
 * @returns {Kind}
 */
function pick(parent, selector, _kind) {
    return /** @type {Kind} */ (parent.querySelector(selector));
}

const moveTime = 1200; // ms
const flightTime = 2400; // ms
const laptop = matchMedia("(min-width: 70rem)");

/** A lesson's pictures and numbers, with its slider and its Play button. */
class FramePlayer {
    /** @param {HTMLElement} section */
    constructor(section) {
        this.section = section;
        /** @type {HTMLInputElement | null} A problem has none. */
        this.slider = section.querySelector("input[type=range]");
        /** @type {Map<HTMLElement, string>} */
        this.onShow = new Map();
        /** @type {LessonData | undefined} */
        this.parsed = undefined;
        this.animation = 0;

        if (this.slider) {
            this.watchSlider(this.slider);
        }
        section.querySelector(".play")?.addEventListener("click", () => this.play());
        section.querySelector(".swap")?.addEventListener("click", () => this.swapPictures());
        const heights = new ResizeObserver(() => this.measure());
        section.querySelectorAll(".picture, .slider").forEach((part) => heights.observe(part));
        if (section.querySelector(".wide")) {
            laptop.addEventListener("change", () => this.refresh());
            if (laptop.matches) {
                this.refresh();
            }
        }
        // A worksheet's picture is the same whatever was done on the screen.
        addEventListener("beforeprint", () => this.parsed && this.show(this.parsed.opening.frame, false));
        addEventListener("afterprint", () => this.parsed && this.refresh());
    }

    /** A lesson that nobody touches is never parsed. */
    get data() {
        this.parsed = this.parsed || JSON.parse(pick(this.section, "script", HTMLScriptElement).text);
        return /** @type {LessonData} */ (this.parsed);
    }

    get isOpen() {
        return this.section.dataset.state === "open";
    }

    get place() {
        return this.slider?.valueAsNumber ?? 0;
    }

    set place(place) {
        if (this.slider) {
            this.slider.valueAsNumber = place;
        }
    }

    get stop() {
        return (this.isOpen ? undefined : this.data.stops[this.place]) ?? this.data.opening;
    }

    /**
     * While the question is open the slider is locked, so that the picture agrees with it.
     * @param {string} state
     */
    setState(state) {
        const changes = state !== this.section.dataset.state;
        // Near the top of the page, no scroll could make up for a plot that is lower than its stand-in.
        const standIn = this.section.querySelector(".stands-in");
        if (changes && standIn instanceof HTMLElement) {
            standIn.style.minHeight = this.isOpen ? Math.max(0, standIn.offsetHeight - scrollY) + "px" : "";
        }
        this.holdStill(() => {
            this.section.dataset.state = state;
            for (const control of this.section.querySelectorAll(".slider input, .slider button")) {
                control.toggleAttribute("disabled", this.isOpen);
            }
            if (changes) {
                this.place = Number(this.slider?.defaultValue);
                this.refresh();
            }
        });
    }

    /** The style needs the heights of what stays on the screen. */
    measure() {
        for (const name of ["main", "slider"]) {
            const height = this.section.querySelector("." + name)?.clientHeight ?? 0;
            this.section.style.setProperty(`--${name}-height`, height + "px");
        }
    }

    /** A phone has room for one picture beside the text, so they take turns. */
    swapPictures() {
        const next = pick(this.section, ".picture");
        pick(this.section, ".main").classList.remove("main");
        next.classList.add("main");
        pick(this.section, "figure").append(next);
        this.measure();
    }

    /**
     * It scrolls only if the main picture or the slider has come to cover what is to be read.
     * @param {string} first A selector for where that begins.
     */
    showVerdict(first = ".verdict") {
        const verdict = pick(this.section, ".verdict");
        verdict.focus({ preventScroll: true });
        this.measure();
        const picture = this.section.querySelector(".main");
        if (picture && getComputedStyle(picture).position === "sticky") {
            const top = pick(this.section, first).getBoundingClientRect().top;
            const bottom = verdict.getBoundingClientRect().bottom;
            const underPicture = picture.getBoundingClientRect().bottom - top;
            const underSlider = bottom - pick(this.section, ".slider").getBoundingClientRect().top;
            scrollBy(0, underPicture > 0 ? -underPicture : Math.max(0, underSlider));
        }
    }

    /**
     * Whatever comes or goes above the question, that stays under the finger.
     * @param {() => void} change
     */
    holdStill(change) {
        const asking = pick(this.section, ".asking");
        const { top, bottom } = this.section.getBoundingClientRect();
        const before = asking.getBoundingClientRect().top;
        change();
        if (top < innerHeight && bottom > 0) {
            scrollBy(0, asking.getBoundingClientRect().top - before);
        }
    }

    /**
     * @param {Frame} frame
     * @param {boolean} isWide
     */
    show(frame, isWide = laptop.matches) {
        for (const part of this.section.querySelectorAll("[data-part]")) {
            const name = part.getAttribute("data-part") || "";
            const indices = (isWide && frame[name + "-wide"]) || frame[name] || [];
            if (!(part instanceof HTMLElement) || this.onShow.get(part) === indices.join()) {
                continue;
            }
            this.onShow.set(part, indices.join());
            part.textContent = ""; // WebKit would keep a lone text, and may not repaint it if it is as wide
            part.innerHTML = indices.map((index) => this.data.pieces[index]).join("");
            if (name === "value") {
                this.slider?.setAttribute("aria-valuetext", part.textContent || "");
            }
        }
    }

    refresh() {
        cancelAnimationFrame(this.animation);
        this.show(this.stop.frame);
    }

    /**
     * @param {number} duration In ms.
     * @param {(done: number) => Frame} frameAt For a share from 0 to 1.
     */
    animate(duration, frameAt) {
        const began = performance.now();
        const step = () => {
            const done = duration > 0 ? Math.min(1, (performance.now() - began) / duration) : 1;
            this.holdStill(() => this.show(frameAt(done)));
            this.animation = done < 1 ? requestAnimationFrame(step) : 0;
        };
        cancelAnimationFrame(this.animation);
        step();
    }

    /** @param {number} place */
    moveTo(place) {
        this.animate(0, () => {
            this.place = place;
            return this.stop.frame;
        });
    }

    moveToAsked() {
        const from = this.place;
        this.animate(matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : moveTime, (done) => {
            this.place = Math.round(from + done * (this.data.asked - from));
            return this.stop.frame;
        });
    }

    /** The slider first goes to the nearest stop that has a flight. */
    play() {
        const places = this.data.stops.flatMap((stop, place) => (stop.flight.length > 0 ? [place] : []));
        places.sort((one, other) => Math.abs(one - this.place) - Math.abs(other - this.place));
        this.place = this.isOpen ? this.place : places[0] ?? this.place;
        const { frame, flight } = this.stop;
        this.animate(flightTime, (done) => ({ ...frame, ...flight[Math.floor(done * flight.length)] }));
    }

    /**
     * A browser moves a slider as soon as a finger lands on it, even one that is about to scroll. So a touch
     * counts only once it has gone sideways, or has ended as a tap.
     * @param {HTMLInputElement} slider
     */
    watchSlider(slider) {
        const sideways = 8; // px
        /** @type {{x: number, y: number, place: number, wanted: number, counts: boolean} | undefined} */
        let touch;
        slider.addEventListener("pointerdown", (event) => {
            const start = { x: event.clientX, y: event.clientY, place: this.place, wanted: this.place };
            touch = event.pointerType === "mouse" ? undefined : { ...start, counts: false };
        });
        slider.addEventListener("pointermove", (event) => {
            const across = touch ? Math.abs(event.clientX - touch.x) : 0;
            if (touch && across > Math.max(sideways, Math.abs(event.clientY - touch.y))) {
                touch.counts = true;
            }
        });
        slider.addEventListener("pointerup", (event) => {
            if (touch && !touch.counts && Math.abs(event.clientY - touch.y) < 2 * sideways) {
                this.moveTo(touch.wanted);
            }
            touch = undefined;
        });
        // The browser has taken the gesture for a scroll, and may still send input until the finger lifts.
        slider.addEventListener("pointercancel", () => {
            if (touch?.counts) {
                touch.counts = false;
                this.moveTo(touch.place);
            }
        });
        for (const end of ["touchend", "touchcancel", "keydown"]) {
            slider.addEventListener(end, () => setTimeout(() => (touch = undefined)));
        }
        slider.addEventListener("input", () => {
            if (touch && !touch.counts) {
                touch.wanted = this.place;
                this.place = touch.place;
            } else {
                this.animate(0, () => (this.data.stops[this.place] ?? this.stop).frame);
            }
        });
        pick(this.section, ".lower").addEventListener("click", () => this.moveTo(this.place - 1));
        pick(this.section, ".higher").addEventListener("click", () => this.moveTo(this.place + 1));
    }
}
