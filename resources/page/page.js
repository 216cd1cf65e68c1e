// Brings each lesson to life. It comes after the page's other scripts.
/* global FramePlayer, askProblem, pick, setHomework, showReply */

/**
 * @param {HTMLElement} section
 * @param {(state: string) => void} close
 */
function askPrediction(section, close) {
    const choices = pick(section, "fieldset");

    function answer() {
        const chosen = choices.querySelector("input:checked")?.getAttribute("value");
        showReply(section, chosen ?? "");
        close(!chosen ? "told" : chosen === choices.dataset.answer ? "right" : "wrong");
    }

    pick(section, ".show-me").addEventListener("click", answer);
    // An arrow key clicks the next choice, but only to pass over it; Enter or the space bar answers.
    let passingOver = false;
    choices.addEventListener("keydown", (event) => {
        passingOver = event.key.startsWith("Arrow");
        if (event.target instanceof HTMLInputElement && (event.key === "Enter" || event.key === " ")) {
            event.preventDefault();
            event.target.checked = true;
            answer();
        }
    });
    choices.addEventListener("keyup", () => {
        passingOver = false;
    });
    choices.addEventListener("click", (event) => {
        if (event.target instanceof HTMLInputElement && !passingOver) {
            answer();
        }
    });
}

/** @param {FramePlayer} player */
function ask(player) {
    const section = player.section;
    (section.querySelector(".number") ? askProblem : askPrediction)(section, (state) => {
        player.setState(state);
        player.moveToAsked();
        player.showVerdict();
    });
    player.setState("open");
}

document.documentElement.classList.add("live");
const lessons = [...document.querySelectorAll("section")].map((section) => new FramePlayer(section));
const handInSheet = document.getElementById("hand-in");
if (handInSheet) {
    setHomework(handInSheet, lessons);
} else {
    lessons.filter((player) => player.isOpen).forEach(ask);
}

// A print lays the page out anew, which must not lose the reader's place.
addEventListener("beforeprint", () => {
    const place = scrollY;
    addEventListener("afterprint", () => scrollTo(0, place), { once: true });
}, true);
