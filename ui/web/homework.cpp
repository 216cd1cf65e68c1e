#include "ui/web/homework.h"

#include "ui/figures/shown_controls.h"
#include "ui/web/markup.h"

namespace invmass {

Scene asHomework(Scene scene) {
    if (const std::optional<Question> whole = scene.lesson.question) {
        const bool isProblem = scene.lesson.isProblem();
        scene.lesson.controls = {mainSlider(scene).name()};
        // A problem's number may have a value only after its move, of which no frame is drawn.
        scene.lesson.question = {.ask = whole->ask,
                                 .choices = whole->choices,
                                 .move = isProblem ? whole->move : std::nullopt,
                                 .number = whole->number};
        if (isProblem)
            scene.lesson.task.clear(); // it is for after the answer
    }
    return scene;
}

QString instructionsHtml(bool hasPredictions, bool hasProblems) {
    QStringList steps{tr("Type your name below.")};
    if (hasPredictions)
        steps << tr("In each lesson, choose a prediction and lock it in, after which you cannot change it. "
                    "Test it with the slider, and write your reason.");
    if (hasProblems)
        steps << tr("In each problem, type your answer and your working.");
    if (!hasPredictions && !hasProblems)
        steps << tr("Move each slider, and write what you notice.");
    steps << tr("When you have finished, choose “Hand in”. It gathers all your answers for you to copy, save "
                "or print. The page itself sends nothing.");
    QString items;
    for (const QString& step : steps)
        items += ourElement("li", {}, step);
    const QString name = element("label", R"(class="field")",
                                 ourElement("span", {}, tr("Name:")) +
                                     R"(<input type="text" id="name" dir="auto" autocomplete="name">)");
    const QString clearing = element(
        "details", {},
        ourElement("summary", {}, tr("Clear my answers")) +
            ourElement(
                "p", {},
                tr("This deletes your name and all your answers on this page, and cannot be undone.")) +
            buttonHtml("clear", tr("Yes, clear them")));
    return element("div", R"(class="instructions")",
                   ourElement("h2", {}, tr("Homework")) + element("ol", {}, items) + name +
                       ourElement("p", R"(class="kept")",
                                  tr("What you type is kept in this browser, on this device only, so you can "
                                     "come back to it.")) +
                       ourElement("p", R"(class="not-kept" role="alert" hidden)",
                                  tr("This browser cannot keep what you type. Hand it in before you close or "
                                     "reload the page.")) +
                       clearing);
}

QString handInHtml() {
    const QString words = htmlAttribute("data-prediction", tr("Prediction:")) +
                          htmlAttribute("data-result", tr("Answer:")) +
                          htmlAttribute("data-nothing", tr("(not done)")) +
                          htmlAttribute("data-unlocked", tr("(not locked in)"));
    const auto status = [](const char* name, const QString& text) {
        return ourElement("p", htmlAttribute("data-reply", name) + flag("hidden"), text);
    };
    return element(
        "footer", R"(id="hand-in")",
        ourElement("h2", {}, tr("Hand in")) +
            ourElement(
                "p", {},
                tr("Here are all your answers. Copy, save or print them, and give them to your teacher.")) +

            element("div", R"(class="buttons")",
                    buttonHtml("copy", tr("Copy")) + buttonHtml("save", tr("Save")) +
                        buttonHtml("print", tr("Print"))) +
            element(
                "div", R"(class="replies" aria-live="polite")",
                status("copied", tr("Copied. Now paste it into a message to your teacher.")) +
                    status("selected",
                           tr("This browser did not copy it. The text is selected, so that you can.")) +
                    status("saved",
                           tr("Look for the text file among your downloads, and send it to your teacher."))) +
            element("p", R"(class="missing")",
                    escapedHtml(tr("Still to do: %1")).arg(element("span", {}, {}))) +
            element("pre", words, {}));
}

} // namespace invmass
