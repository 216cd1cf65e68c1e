// Compares a typed number with the ranges that the program stored for it.
/* global pick */
/* exported askProblem, showReply */

/**
 * @typedef {object} Marking
 * @property {Record<string, {factor: number, fits: boolean} | undefined>} units By their plainest spelling.
 * @property {{low: number, high: number, reply: string, isMiss: boolean}[]} bands The first that fits counts.
 */

/**
 * @param {ParentNode} parent
 * @param {string} key
 */
function showReply(parent, key) {
    for (const reply of parent.querySelectorAll("[data-reply]")) {
        reply.toggleAttribute("hidden", reply.getAttribute("data-reply") !== key);
    }
}

/**
 * Takes what the window takes: any unit, either decimal sign and a power of ten.
 * @param {string} typed
 * @param {Marking} marking
 */
function judge(typed, marking) {
    const text = typed.replace(/^.*[=≈]/, "").replace(/10(?=[⁻⁰¹²³⁴-⁹])/, "10^").replace("º", "°")
        .normalize("NFKC").toLowerCase().replace(/−/g, "-").replace(/\*\*/g, "^").replace(/[()]/g, "");
    const form = /^\s*([-+]?)\s*(\d+[.,]?\d*|[.,]\d+)\s*(?:(?:e|[×x*·]\s*10\s*\^)\s*([-+]?\d+))?(.*)$/;
    const match = form.exec(text);
    // In GeV/c² the power belongs to c, and in (GeV/c)² to the whole unit.
    const isSquared = /\)\s*(²|\^2|\*\*2|2)\s*$/.test(typed);
    const spelling = match?.[4]?.replace(/[\s^]/g, "").replace(/\/c\d*$/, isSquared ? "2" : "") ?? "none";
    const unit = Object.keys(marking.units).includes(spelling) ? marking.units[spelling] : undefined;
    const value = Number(`${match?.[1]}${match?.[2]?.replace(",", ".")}e${match?.[3] ?? 0}`);
    if (!unit || !Number.isFinite(value)) {
        return { reply: "unreadable", isMiss: false };
    }
    const held = value * unit.factor;
    const band = marking.bands.find(({ low, high }) => low <= held && held <= high);
    if (band && !band.isMiss && !unit.fits) {
        return { reply: "unit", isMiss: true };
    }
    return band ?? { reply: "wrong", isMiss: true };
}

/**
 * The first miss gets another try, and each further one a hint, or else the working.
 * @param {HTMLElement} section
 * @param {(state: string) => void} close
 */
function askProblem(section, close) {
    const field = pick(section, ".number", HTMLInputElement);
    const hints = [...section.querySelectorAll(".hint")];
    let shownHints = 0;
    let misses = 0;
    let lastTyped = "";
    let lastWasMiss = false;

    function showHelps() {
        const hasHint = shownHints < hints.length;
        hints.forEach((hint, index) => hint.toggleAttribute("hidden", index >= shownHints));
        pick(section, ".next-hint").hidden = !hasHint;
        pick(section, ".give-up").hidden = hasHint;
        pick(section, ".last-try").hidden = hasHint || misses === 0;
    }

    /** @param {string} state */
    function finish(state) {
        field.readOnly = true;
        if (state !== "wrong") {
            showReply(section, "");
        }
        close(state);
    }

    function advance() {
        if (shownHints++ >= hints.length) {
            finish(lastWasMiss ? "wrong" : "told");
        }
        showHelps();
    }

    function check() {
        const typed = field.value.trim();
        const { reply, isMiss } = judge(typed, JSON.parse(field.dataset.marking || ""));
        // The same again, as from a second tap, is no second try.
        const isNew = typed !== lastTyped;
        [lastTyped, lastWasMiss] = [typed, isMiss];
        showReply(section, reply);
        if (reply === "right") {
            finish("right");
        } else if (isNew && isMiss && ++misses > 1) {
            advance();
        }
        showHelps();
        section.querySelector("[data-reply]:not([hidden])")?.scrollIntoView({ block: "nearest" });
    }

    pick(section, ".check").addEventListener("click", check);
    field.addEventListener("keydown", (event) => event.key === "Enter" && !field.readOnly && check());
    for (const button of section.querySelectorAll(".helps button")) {
        button.addEventListener("click", () => {
            advance();
            hints[shownHints - 1]?.scrollIntoView({ block: "nearest" });
            pick(section, ".helps button:not([hidden])").focus({ preventScroll: true });
        });
    }
    showHelps();
}
