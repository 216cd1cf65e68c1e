#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/progress.h"
#include "ui/dialogs/prompts.h"
#include "ui/scene/slide.h"
#include "ui/web/problem_versions.h"
#include "ui/web/web_page.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QRadioButton>
#include <QSpinBox>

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
    const QString name =
        course.title.isEmpty() || course.lessons.size() == 1 ? course.lessons.front().name : course.title;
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
        tr("Students open this one file in a browser. For an iPhone or iPad, put it on a web server or a "
           "learning platform, and send the link. Printed, it is a worksheet."),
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
    offer("page-problems", tr("The built-in &problems"), *builtInProblems());
    auto* answers = named("page-answers", new QCheckBox(tr("&Include the answers")));
    answers->setChecked(true);
    dialog->form().addRow(answers);
    dialog->form().addRow(new MathLabel(tr("Without the answers, the page is homework to hand in."),
                                        MathLabel::Fit::Wrap, {}, Ink::Muted));
    auto* versions = named("page-versions", new QSpinBox);
    versions->setRange(0, mostVersions);
    versions->setSpecialValueText(tr("as saved"));
    dialog->form().addRow(tr("&Versions of each problem"), versions);
    auto* seed = named("page-seed", new QSpinBox);
    seed->setRange(0, std::numeric_limits<int>::max());
    dialog->form().addRow(tr("See&d of their numbers"), seed);
    const auto chosen = [choices] {
        return std::ranges::find_if(choices, [](const auto& one) { return one.first->isChecked(); })->second;
    };
    const auto enable = [=] {
        versions->setEnabled(hasVersions(chosen()));
        seed->setEnabled(versions->isEnabled() && versions->value() > 0);
    };
    enable();
    QObject::connect(versions, &QSpinBox::valueChanged, dialog, enable);
    for (const auto& [button, course] : choices)
        QObject::connect(button, &QRadioButton::clicked, dialog, enable);
    // The file is asked for once this dialog has gone.
    const auto job = std::make_shared<WebPageJob>();
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [=, &workspace] { writeWebPage(parent, *job, workspace); });
    dialog->openFor([=] {
        *job = {versions->value() > 0 ? withVersions(chosen(), versions->value(), seed->value()) : chosen(),
                answers->isChecked()};
    });
    constexpr int width = 400;
    dialog->resize(width, dialog->heightForWidth(width));
}

} // namespace invmass
