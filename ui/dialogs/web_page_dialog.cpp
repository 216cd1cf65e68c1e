#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/progress.h"
#include "ui/dialogs/prompts.h"
#include "ui/scene/slide.h"
#include "ui/web/web_page.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QRadioButton>

namespace invmass {
namespace {

/// The open scene, as a student should first meet it.
Course openSceneAlone(const Workspace& workspace) {
    const Origin& origin = workspace.document.origin();
    Scene scene = withoutAnswer(workspace.document.scene(), workspace.document.start());
    // As in the window, a text is not shown with a system of which it is untrue.
    if (!workspace.layout().textHolds) {
        scene.lesson.notes = scene.lesson.task = {};
        scene.lesson.question.reset();
    }
    return courseOf(scene, origin.course ? origin.course->lessons.at(origin.lesson).name
                                         : QFileInfo(origin.path).completeBaseName());
}

void writeWebPage(QWidget* parent, const WebPageJob& job, Workspace& workspace) {
    const Course& course = job.course;
    const QString name = course.lessons.size() == 1 ? course.lessons.front().name : course.title;
    chooseFileToSave(parent, tr("Export a web page"), name + ".html", [=, &workspace](const QString& path) {
        if (attemptWithProgress(parent, tr("Drawing the lessons…"), job.steps(),
                                [&](const ProgressReport& progress) {
                                    refuseToOverwrite({path}, workspace.filesInUse());
                                    writeFile(path, webPage(job, progress));
                                }))
            emit workspace.requests.report(tr("Saved %1").arg(QFileInfo(path).fileName()));
    });
}

} // namespace

void askForWebPage(QWidget* parent, Workspace& workspace) {
    auto* dialog = new FormDialog(parent, "web-page", tr("Export a web page"));
    dialog->form().addRow(new MathLabel(
        tr("Students open this one file in any browser, with no network. Printed, it is a worksheet."),
        MathLabel::Fit::Wrap));
    std::vector<std::pair<QRadioButton*, Course>> choices;
    const auto offer = [&](const char* name, const QString& text, const Course& course) {
        auto* button = new QRadioButton(text);
        button->setObjectName(name);
        button->setChecked(choices.empty());
        dialog->form().addRow(button);
        choices.emplace_back(button, course);
    };
    offer("page-scene", tr("This &scene"), openSceneAlone(workspace));
    if (const auto& course = workspace.document.origin().course; course && !course->builtIn)
        offer("page-course", tr("This &course, as its files are saved"), *course);
    offer("page-lessons", tr("All the built-in &lessons"), *builtInCourse());
    auto* answers = named("page-answers", new QCheckBox(tr("&Include the answers")));
    answers->setChecked(true);
    dialog->form().addRow(answers);
    // The file is asked for once this dialog has gone.
    QObject::connect(dialog, &QDialog::accepted, parent, [=, &workspace] {
        const auto chosen =
            std::ranges::find_if(choices, [](const auto& one) { return one.first->isChecked(); });
        writeWebPage(parent, {chosen->second, answers->isChecked()}, workspace);
    });
    dialog->openFor([] {});
    constexpr int width = 400;
    dialog->resize(width, dialog->heightForWidth(width));
}

} // namespace invmass
