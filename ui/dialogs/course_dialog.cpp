#include "ui/dialogs/course_dialog.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/prompts.h"
#include "ui/storage/course_files.h"
#include "ui/storage/scene_json.h"
#include "ui/storage/text_faults.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace invmass {

CourseDialog::CourseDialog(QWidget* parent, Workspace& workspace)
    : QDialog(parent), m_workspace(workspace), m_list(named("course-scenes", new QListWidget)) {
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
        if (m_list->currentRow() != m_workspace.document.origin().lesson)
            emit lessonChosen(m_list->currentRow());
    });
    list(workspace.document.origin().lesson);
}

QString CourseDialog::chosenPath() const {
    return course().lessons.at(m_list->currentRow()).path;
}

void CourseDialog::list(int chosen) {
    m_list->clear();
    for (const Lesson& lesson : course().lessons) {
        QStringList lines{QString::number(m_list->count() + 1) + "  " + lesson.caption()};
        if (const auto& file = lesson.scene.events.file; file && !QFileInfo(file->path).isReadable())
            lines << tr("%1 was not found.").arg(QFileInfo(file->path).fileName());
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

void CourseDialog::changeFolder(int chosen, const std::function<MovedFiles()>& change) {
    if (!attempt(this, tr("The course was not changed."), [&] {
            const MovedFiles moved = change();
            const auto revised = loadCourse(course().folder);
            m_workspace.navigator.reviseCourse(revised, moved);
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
    changeFolder(m_list->currentRow() + 1,
                 [this] { return addLesson(course().folder, loadScene(chosenPath()), chosenPath()).moved; });
}

void CourseDialog::remove() {
    changeFolder(m_list->currentRow(), [this] {
        retireLesson(chosenPath());
        return MovedFiles{{chosenPath(), {}}};
    });
}

} // namespace invmass
