// Keeps a student's answers on the device, and gathers them to be handed in.
/* global pick, showReply */
/* exported setHomework */

/** @typedef {{choice?: string, isLocked?: boolean, number?: string, text?: string}} Answers */

const storagePrefix = `invmass\n${document.title}\n`;

/**
 * A private window, or a frame of a learning platform, may refuse all storage.
 * @template Result
 * @param {(storage: Storage) => Result} use
 */
function withStorage(use) {
    try {
        return use(localStorage);
    } catch (error) {
        pick(document, ".kept").hidden = true;
        pick(document, ".not-kept").hidden = false;
        return undefined;
    }
}

/** One lesson's fields. They are kept under its words, so a page that is made again still finds them. */
class Exercise {
    /** @param {FramePlayer} player */
    constructor(player) {
        const section = player.section;
        this.player = player;
        this.section = section;
        this.key = `${storagePrefix}${section.dataset.title}\n${section.dataset.ask}`;
        this.choices = [...section.querySelectorAll("input")].filter((input) => input.type === "radio");
        /** @type {HTMLInputElement | null} */
        this.number = section.querySelector(".number");
        this.text = pick(section, "textarea", HTMLTextAreaElement);
        this.isLocked = false;

        pick(section, ".asking").addEventListener("input", () => this.store());
        section.querySelector(".lock")?.addEventListener("click", () => {
            this.isLocked = true;
            this.store();
            player.showVerdict("legend"); // the question says where to move the slider
        });
    }

    get choice() {
        return this.choices.find((one) => one.checked)?.dataset.plain;
    }

    get isDone() {
        const hasAnswer = this.number ? this.number.value.trim() : this.isLocked || this.choices.length === 0;
        return Boolean(hasAnswer && this.text.value.trim());
    }

    store() {
        const { choice, isLocked } = this;
        const answers = { choice, isLocked, number: this.number?.value, text: this.text.value };
        withStorage((storage) => storage.setItem(this.key, JSON.stringify(answers)));
        this.show();
    }

    restore() {
        /** @type {Answers} */
        const answers = withStorage((storage) => JSON.parse(storage.getItem(this.key) || "{}")) || {};
        for (const one of this.choices) {
            one.checked = one.dataset.plain === answers.choice;
        }
        if (this.number) {
            this.number.value = answers.number ?? "";
        }
        this.text.value = answers.text ?? "";
        this.isLocked = Boolean(answers.isLocked && this.choice);
        this.show();
    }

    show() {
        pick(this.section, ".written").textContent = this.text.value;
        if (this.choices.length > 0) {
            pick(this.section, "fieldset").toggleAttribute("disabled", this.isLocked);
            pick(this.section, ".lock").toggleAttribute("disabled", this.isLocked || !this.choice);
            this.player.setState(this.isLocked ? "told" : "open");
        }
    }

    /** @param {DOMStringMap} words */
    lines(words) {
        const lines = [this.section.dataset.title, this.section.dataset.ask];
        if (this.number) {
            const typed = this.number.value.trim();
            const unit = /\d$/.test(typed) && !/ev/i.test(typed) ? this.number.dataset.unit : "";
            lines.push(`${words.result} ${typed || words.nothing} ${unit}`.trim());
        } else if (this.choices.length > 0) {
            const remark = this.choice && !this.isLocked ? words.unlocked : "";
            lines.push(`${words.prediction} ${this.choice ?? words.nothing} ${remark}`.trim());
        }
        const prompt = pick(this.section, ".field span").textContent;
        lines.push(`${prompt} ${this.text.value.trim() || words.nothing}`);
        return lines.filter(Boolean).join("\n");
    }
}

/**
 * @param {HTMLElement} handIn
 * @param {HTMLInputElement} name
 */
function offerCopies(handIn, name) {
    const sheet = pick(handIn, "pre");
    pick(handIn, ".copy").addEventListener("click", async () => {
        try {
            await navigator.clipboard.writeText(sheet.textContent || "");
            showReply(handIn, "copied");
        } catch (error) {
            // A page that came by plain HTTP has no such clipboard.
            getSelection()?.selectAllChildren(sheet);
            showReply(handIn, document.execCommand("copy") ? "copied" : "selected");
        }
    });
    pick(handIn, ".save").addEventListener("click", () => {
        const link = document.createElement("a");
        // Without the mark at its start, some editors misread the Greek letters.
        const file = new Blob(["\ufeff", sheet.textContent || ""], { type: "text/plain" });
        link.href = URL.createObjectURL(file);
        link.download = `${document.title} ${name.value}`.trim().slice(0, 100) + ".txt";
        link.click();
        showReply(handIn, "saved");
    });
    pick(handIn, ".print").addEventListener("click", () => {
        document.body.classList.add("prints-answers");
        print();
    });
    // A phone may say that it has printed before it has, so the next touch or key ends that.
    for (const event of ["pointerdown", "keydown"]) {
        addEventListener(event, () => document.body.classList.remove("prints-answers"));
    }
}

/**
 * @param {HTMLElement} handIn
 * @param {FramePlayer[]} players
 */
function setHomework(handIn, players) {
    const exercises = players.map((player) => new Exercise(player));
    const name = pick(document, "#name", HTMLInputElement);
    const nameLabel = pick(document, ".instructions .field span").textContent || "";
    const nameKey = storagePrefix + "name";
    const sheet = pick(handIn, "pre");

    /**
     * @param {string} id
     * @param {string} text
     */
    function linkTo(id, text) {
        return Object.assign(document.createElement("a"), { href: "#" + id, textContent: text, dir: "auto" });
    }

    function gather() {
        const heading = `${document.title}\n${nameLabel} ${name.value.trim() || sheet.dataset.nothing}`;
        const answers = exercises.map((one) => one.lines(sheet.dataset));
        sheet.textContent = [heading, ...answers].join("\n\n") + "\n";
        for (const line of document.querySelectorAll(".name bdi")) {
            line.textContent = name.value;
        }
        const missing = exercises.filter((one) => !one.isDone)
            .map(({ section }) => linkTo(section.id, section.dataset.title || ""));
        if (!name.value.trim()) {
            missing.unshift(linkTo("name", nameLabel.replace(":", "")));
        }
        pick(handIn, ".missing span").replaceChildren(...missing);
        pick(handIn, ".missing").hidden = missing.length === 0;
        showReply(handIn, "");
    }

    function restore() {
        name.value = withStorage((storage) => storage.getItem(nameKey)) ?? "";
        exercises.forEach((one) => one.restore());
        gather();
    }

    name.addEventListener("input", () => withStorage((storage) => storage.setItem(nameKey, name.value)));
    addEventListener("input", (event) => event.target instanceof Element &&
        !event.target.closest(".slider") && gather());
    for (const lock of document.querySelectorAll(".lock")) {
        lock.addEventListener("click", gather);
    }
    // Another tab of the same page must not undo a prediction, or overwrite a reason.
    addEventListener("storage", restore);
    pick(document, ".clear").addEventListener("click", () => {
        for (const key of [nameKey, ...exercises.map((one) => one.key)]) {
            withStorage((storage) => storage.removeItem(key));
        }
        pick(document, ".instructions details").removeAttribute("open");
        restore();
    });
    offerCopies(handIn, name);
    restore();
}
