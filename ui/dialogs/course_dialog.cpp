#include "ui/dialogs/course_dialog.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/prompts.h"
#include "ui/storage/scene_json.h"
#include "ui/storage/text_faults.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QPointer>
#include <QPushButton>

namespace invmass {

CourseDialog::CourseDialog(QWidget* parent, Workspace& workspace, AfterAsking afterAsking)
    : QDialog(parent), m_workspace(workspace), m_afterAsking(std::move(afterAsking)),
      m_list(named("course-scenes", new QListWidget)) {
    setObjectName("course-dialog");
    setWindowTitle(tr("Arrange the course"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_list->setAccessibleName(tr("The scenes of the course"));
    m_list->setSpacing(2);
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* column = columnOf({}, 6);
    const auto addButton = [&](const char* name, const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        column->addWidget(button);
        return button;
    };
    m_up = addButton("move-up", tr("Move &up"), [this] { moveBy(-1); });
    m_down = addButton("move-down", tr("Move do&wn"), [this] { moveBy(1); });
    column->addSpacing(10);
    addButton("duplicate-scene", tr("&Duplicate"), [this] { duplicate(); });
    m_remove = addButton("remove-scene", tr("&Remove"), [this] { remove(); });
    column->addStretch();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* go = buttons->addButton(tr("&Go to this scene"), QDialogButtonBox::AcceptRole);
    go->setObjectName("go-to-scene");
    auto* row = rowOf({m_list}, 10);
    row->addLayout(column);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        new MathLabel(course().title, MathLabel::Fit::Shrink, {.size = 15, .bold = true, .plain = true}));
    layout->addLayout(row, 1);
    layout->addWidget(
        smallPrint(Ink::Muted, tr("Each change is saved at once, by renumbering the files. A removed scene "
                                  "is kept in the subfolder “removed”.")));
    layout->addWidget(buttons);
    go->setDefault(true);
    resize(560, 420);

    connect(m_list, &QListWidget::currentRowChanged, this, &CourseDialog::enableButtons);
    connect(m_list, &QListWidget::itemDoubleClicked, go, &QPushButton::click);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        accept();
        if (!isOpenSceneChosen())
            emit lessonChosen(m_list->currentRow());
    });
    list(workspace.document.origin().lesson);
}

QString CourseDialog::chosenPath() const {
    return course().lessons.at(m_list->currentRow()).path;
}

bool CourseDialog::isOpenSceneChosen() const {
    return m_list->currentRow() == m_workspace.document.origin().lesson;
}

void CourseDialog::list(int chosen) {
    m_list->clear();
    for (Lesson lesson : course().lessons) {
        if (m_list->count() == m_workspace.document.origin().lesson)
            lesson.scene = m_workspace.document.start();
        QStringList lines{QString::number(m_list->count() + 1) + "  " + lesson.caption()};
        for (const QString& path : lesson.scene.events.missingPaths())
            lines << tr("%1 was not found.").arg(QFileInfo(path).fileName());
        lines << faultsInTexts(lesson.scene).mid(0, 1);
        auto* item = new QListWidgetItem(lines.join("\n     ⚠ "), m_list);
        QFont type = font();
        type.setBold(m_list->count() - 1 == m_workspace.document.origin().lesson);
        item->setFont(type);
    }
    m_list->setCurrentRow(std::clamp(chosen, 0, m_list->count() - 1));
}

void CourseDialog::enableButtons() {
    m_up->setEnabled(m_list->currentRow() > 0);
    m_down->setEnabled(m_list->currentRow() + 1 < m_list->count());
    m_remove->setEnabled(m_list->count() > 1);
}

void CourseDialog::changeFolder(int chosen, const std::function<Renaming()>& change) {
    if (!attempt(this, tr("The course was not changed."), [&] {
            const Renaming renaming = change();
            showUnfinished(this, renaming);
            const auto revised = loadCourse(course().folder);
            m_workspace.navigator.reviseCourse(revised, renaming.moved);
            // The scene that was open is no longer in it.
            if (!m_workspace.document.origin().course)
                m_workspace.navigator.openLesson(
                    revised, std::min(chosen, static_cast<int>(revised->lessons.size()) - 1));
        }))
        return;
    list(chosen);
}

void CourseDialog::moveBy(int step) {
    const int row = m_list->currentRow();
    QStringList paths;
    for (const Lesson& lesson : course().lessons)
        paths << lesson.path;
    paths.swapItemsAt(row, row + step);
    changeFolder(row + step, [&] { return putInOrder(paths); });
}

void CourseDialog::duplicate() {
    changeFolder(m_list->currentRow() + 1, [this] {
        const Document& document = m_workspace.document;
        const bool isEdited = isOpenSceneChosen() && document.start() != document.origin().scene;
        return addLesson(course().folder, isEdited ? document.start() : loadScene(chosenPath()), chosenPath())
            .renaming;
    });
}

void CourseDialog::remove() {
    const auto retire = [this, row = m_list->currentRow(), path = chosenPath()] {
        changeFolder(row, [&] {
            retireLesson(path);
            return Renaming{{{path, {}}}};
        });
    };
    if (!isOpenSceneChosen()) {
        retire();
        return;
    }
    m_afterAsking([dialog = QPointer(this), retire] {
        if (dialog && dialog->m_workspace.document.origin().isOwnLesson())
            retire();
    });
}

void showUnfinished(QWidget* parent, const Renaming& renaming) {
    if (!renaming.failure.isEmpty())
        showProblem(parent, tr("Only some of the course's files were renamed."),
                    tr("No scene is lost, but check their order. The reason: %1").arg(renaming.failure));
}

} // namespace invmass
