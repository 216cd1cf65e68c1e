// Shows frames that were drawn beforehand. It holds no physics and no text.
(() => {
    "use strict";

    /** @typedef {Record<string, number[] | undefined>} Frame For each part, the indices of its pieces. */
    /**
     * @typedef {object} LessonData
     * @property {string[]} pieces Markup, in which all text is already escaped.
     * @property {Frame[]} frames One for each place of the slider.
     * @property {Frame} opening The first picture, without what would answer the question.
     * @property {number} asked The frame that the question is about.
     */

    const moveTime = 1200; // ms

    /** @param {HTMLElement} section */
    function enliven(section) {
        const slider = /** @type {HTMLInputElement} */ (section.querySelector("input[type=range]"));
        const parts = /** @type {NodeListOf<HTMLElement>} */ (section.querySelectorAll("[data-part]"));
        const choices = section.querySelector("fieldset");
        /** @type {Map<HTMLElement, string>} */
        const onShow = new Map();
        /** @type {LessonData | undefined} */
        let parsed;
        let animation = 0;

        // A lesson that nobody touches is never parsed.
        function data() {
            const json = /** @type {HTMLScriptElement} */ (section.querySelector("script"));
            parsed = parsed || /** @type {LessonData} */ (JSON.parse(json.text));
            return parsed;
        }

        /** @param {Frame | undefined} frame */
        function show(frame) {
            for (const part of parts) {
                const indices = frame?.[part.dataset.part || ""] || [];
                if (onShow.get(part) === indices.join()) {
                    continue;
                }
                onShow.set(part, indices.join());
                part.innerHTML = indices.map((index) => data().pieces[index]).join("");
                if (part.dataset.part === "value") {
                    slider.setAttribute("aria-valuetext", part.textContent || "");
                }
            }
        }

        function followSlider() {
            show(data().frames[slider.valueAsNumber]);
        }

        function moveToAsked() {
            const from = slider.valueAsNumber;
            const began = performance.now();
            const atOnce = matchMedia("(prefers-reduced-motion: reduce)").matches;
            const step = () => {
                const done = atOnce ? 1 : Math.min(1, (performance.now() - began) / moveTime);
                slider.valueAsNumber = Math.round(from + done * (data().asked - from));
                followSlider();
                animation = done < 1 ? requestAnimationFrame(step) : 0;
            };
            cancelAnimationFrame(animation);
            step();
        }

        function answer() {
            const chosen = /** @type {HTMLInputElement | null} */ (section.querySelector("input:checked"));
            const right = choices?.dataset.answer;
            section.dataset.state = !chosen || !right ? "told" : chosen.value === right ? "right" : "wrong";
            moveToAsked();
        }

        slider.addEventListener("input", () => {
            cancelAnimationFrame(animation);
            followSlider();
        });
        section.querySelector("button")?.addEventListener("click", answer);

        // An arrow key clicks the next choice, but only to pass over it; Enter or the space bar answers.
        let passingOver = false;
        choices?.addEventListener("keydown", (event) => {
            passingOver = event.key.startsWith("Arrow");
            if (event.key === "Enter" || event.key === " ") {
                /** @type {HTMLInputElement} */ (event.target).checked = true;
                answer();
            }
        });
        choices?.addEventListener("keyup", () => {
            passingOver = false;
        });
        choices?.addEventListener("click", (event) => {
            if (event.target instanceof HTMLInputElement && !passingOver) {
                answer();
            }
        });

        // A worksheet is the same whatever was done on the screen.
        addEventListener("beforeprint", () => parsed && show(parsed.opening));
        addEventListener("afterprint", () => parsed && followSlider());
    }

    document.documentElement.classList.add("live");
    document.querySelectorAll("section").forEach(enliven);
})();
