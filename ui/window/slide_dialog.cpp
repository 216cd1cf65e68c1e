#include "ui/window/slide_dialog.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/draw_form.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/number_menu.h"
#include "ui/dialogs/question_form.h"
#include "ui/dialogs/slide_parts.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/draw.h"
#include "ui/scene/parameters.h"
#include "ui/scene/references.h"
#include "ui/storage/text_faults.h"
#include "ui/window/slide_preview.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QTabWidget>

namespace invmass {
namespace {

constexpr int longestPreviewed = 4000; // of a longer text, setting all at each key would be slow
constexpr int longestNotes = 100'000;  // well within a scene file's limit in any script

void showParts(QListWidget& list, const std::vector<SlidePart>& parts) {
    const QSignalBlocker quiet(list);
    while (list.count() > std::ssize(parts))
        delete list.takeItem(list.count() - 1);
    for (int row = 0; row < std::ssize(parts); ++row) {
        QListWidgetItem* item = row < list.count() ? list.item(row) : new QListWidgetItem(&list);
        item->setText(parts[row].label);
        item->setData(Qt::UserRole, parts[row].key);
        item->setCheckState(parts[row].isShown ? Qt::Checked : Qt::Unchecked);
    }
}

QWidget* scrolling(QWidget* form) {
    auto* area = new QScrollArea;
    area->setWidget(form);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

/// It edits a slide's start, and so counts the particles as they are there.
class SlideDialog : public FormDialog {
public:
    SlideDialog(QWidget* parent, Workspace& workspace)
        : FormDialog(parent, "notes-dialog", tr("Title and notes")), m_workspace(workspace),
          m_slide(workspace.document.start()),
          m_choosesPicture(!m_slide.lesson.question && m_slide.lesson.controls.isEmpty()) {
        auto* tabs = named("notes-pages", new QTabWidget);
        tabs->setFixedWidth(460);
        tabs->addTab(makeTextTab(), tr("Text"));
        tabs->addTab(scrolling(m_question), tr("Question"));
        tabs->addTab(makePictureTab(), tr("Picture"));
        tabs->addTab(makeControlsTab(), tr("Controls"));
        tabs->addTab(scrolling(m_draws), tr("New numbers"));
        auto* row = rowOf({tabs}, 12);
        row->addLayout(makePreview(), 1);
        form().addRow(row);
        resize(QSize(1240, 600).boundedTo(screen()->availableSize() - QSize(20, 50)));
        m_title->setFocus();
        connect(m_question, &QuestionForm::changed, this, [this] { change([](Scene&) {}); });
        connect(m_draws, &DrawForm::edited, this, [this] {
            try {
                m_slide.lesson.draw = m_draws->ranges();
            } catch (const InputError&) { // NOLINT(bugprone-empty-catch): its preview says what is wrong
            }
            refresh();
        });
        connect(this, &QDialog::finished, this,
                [this] { emit m_workspace.requests.keepDraft(std::nullopt); });
        refresh();
        guard([this] { return m_question->isModified() || m_slide != m_workspace.document.start(); });
        openFor([this] { apply(); });
    }

private:
    QWidget* makeTextTab() {
        auto* notes = named("notes", new QPlainTextEdit(m_slide.lesson.notes));
        auto* task = named("task", new QLineEdit(m_slide.lesson.task));
        notes->setTabChangesFocus(true);
        for (const auto& [field, member] :
             {std::pair{m_title, &LessonPlan::title}, {task, &LessonPlan::task}})
            connect(field, &QLineEdit::textChanged, this, [this, text = member](const QString& typed) {
                change([&](Scene& slide) { slide.lesson.*text = typed; });
            });
        connect(notes, &QPlainTextEdit::textChanged, this,
                [this, notes] { change([&](Scene& slide) { slide.lesson.notes = notes->toPlainText(); }); });
        auto* fields = new QFormLayout(new QWidget);
        fields->addRow(tr("&Title"), m_title);
        fields->addRow(tr("&Notes"), notes);
        fields->addRow(QString(), liveNumberButton("insert-number", notes, m_slide));
        fields->addRow(
            QString(),
            smallPrint(Ink::Muted,
                       tr("Formulas go between dollar signs: %1").arg(R"($\gamma$, $m_{inv}$, $c^2$)")));
        fields->addRow(tr("Thing to tr&y"), task);
        return fields->parentWidget();
    }

    QWidget* makePictureTab() {
        m_picture->setMaxVisibleItems(24);
        m_picture->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        // A layout of several views is made in the window, and can be taken from there.
        QStringList views =
            QStringList{m_slide.view.name, m_workspace.scene().view.name}.filter(",") + viewNames();
        views.removeDuplicates();
        for (const QString& view : views)
            m_picture->addItem(viewLabel(view), view);
        connect(m_picture, &QComboBox::activated, this, [this] {
            changePicture([this](Scene& slide) {
                slide.view.name = m_picture->currentData().toString();
                if (haveSameParticles(slide.physics, m_workspace.scene().physics))
                    slide.view.setGraph(m_workspace.scene().view.graph);
            });
            m_question->listSliders(m_slide);
        });
        connect(m_parts, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
            changePicture([key = item->data(Qt::UserRole).toString()](Scene& slide) {
                if (slide.lesson.leftOut.erase(key) == 0)
                    slide.lesson.leftOut.insert(key);
            });
        });
        auto* fields = new QFormLayout(new QWidget);
        fields->addRow(tr("&Picture"), m_picture);
        fields->addRow(tr("&Show"), m_parts);
        return fields->parentWidget();
    }

    QWidget* makeControlsTab() {
        m_controls->setAccessibleName(tr("Controls"));
        connect(m_controls, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
            change([this, item](Scene& slide) {
                QStringList& controls = slide.lesson.controls;
                const QString key = item->data(Qt::UserRole).toString();
                // The slider that a question has by default stays when a second control joins it.
                if (const Scene shown = draft(); controls.isEmpty() && shown.lesson.question)
                    controls << mainSlider(shown).name();
                if (controls.removeAll(key) == 0)
                    controls << key;
            });
        });
        auto* fields = new QFormLayout(new QWidget);
        fields->addRow(smallPrint(
            Ink::Muted, tr("Tick what the class may change. Up to three sliders stand under the picture.")));
        fields->addRow(m_controls);
        return fields->parentWidget();
    }

    QLayout* makePreview() {
        connect(m_answered, &QCheckBox::clicked, this, &SlideDialog::refresh);
        auto* heading = rowOf({m_answered});
        heading->insertWidget(0, smallPrint(Ink::Muted, tr("The slide as the class will see it:")), 1);
        auto* column = columnOf({m_faults}, 6);
        column->insertLayout(0, heading);
        column->insertWidget(1, m_preview, 1);
        if (m_workspace.layout().hasLeftStart)
            column->insertLayout(2, makeStartNotice());
        return column;
    }

    QLayout* makeStartNotice() {
        const QString notice = m_workspace.layout().hasOtherParticles
                                   ? tr("The slide starts with other particles than the window now shows. "
                                        "Here they have the numbers that they have at the start.")
                                   : tr("The slide starts as shown above, and not as the window is now.");
        auto* start = named("restart-slide", new QPushButton(tr("Start the slide as the window is now")));
        start->setAutoDefault(false);
        connect(start, &QPushButton::clicked, this, [this] {
            if (!submit())
                return;
            m_workspace.lesson.startHere();
            editSlide(parentWidget(), m_workspace);
        });
        auto* column = columnOf({new MathLabel(notice, MathLabel::Fit::Wrap, {.plain = true}, Ink::Orange)});
        column->addWidget(start, 0, Qt::AlignLeft);
        return column;
    }

    /// The slide with this question in it.
    [[nodiscard]] Scene draft(const std::optional<Question>& question) const {
        Scene slide = m_slide;
        if (!m_question->isModified())
            return slide;
        slide.lesson.question = question;
        QStringList& controls = slide.lesson.controls;
        if (const auto move = slide.lesson.move();
            move && !controls.isEmpty() && !controls.contains(move->slider))
            controls << move->slider;
        if (question && m_choosesPicture)
            chooseLessonPicture(slide);
        return slide;
    }
    [[nodiscard]] Scene draft() const { return draft(m_question->unfinishedQuestion()); }

    void change(const Edit& edit) {
        edit(m_slide);
        refresh();
    }

    /// From here on the picture is the author's, starting from the one that was chosen for them.
    void changePicture(const Edit& edit) {
        const Scene shown = draft();
        m_slide.view.name = shown.view.name;
        m_slide.lesson.leftOut = shown.lesson.leftOut;
        m_slide.physics = shown.physics;
        m_choosesPicture = false;
        change(edit);
    }

    void refresh() {
        Scene slide = draft();
        emit m_workspace.requests.keepDraft(slide);
        m_picture->setCurrentIndex(m_picture->findData(slide.view.name));
        showParts(*m_parts, pictureParts(slide, m_workspace.notesContext()));
        showParts(*m_controls, controlParts(slide));
        // A fault does not stop OK, since braces and dollar signs have other uses.
        m_faults->setText(faultsInTexts(slide).mid(0, 2).join('\n'));
        m_draws->preview(slide);
        m_answered->setEnabled(slide.lesson.question.has_value());
        for (QString* text : slide.lesson.texts())
            text->truncate(longestPreviewed);
        m_preview->present(slide, m_answered->isChecked());
    }

    void apply() {
        if (m_slide.lesson.notes.size() > longestNotes)
            throw InputError(tr("The notes are longer than the limit of 100,000 characters.").toStdString());
        Scene slide = draft(m_question->isModified() ? m_question->question() : std::nullopt);
        slide.lesson.draw = m_draws->ranges();
        if (slide.lesson.isProblem() && m_question->isModified())
            solutionOf(slide).refuseUnclearSlips();
        if (!slide.lesson.draw.empty() &&
            (m_question->isModified() || slide.lesson.draw != m_workspace.document.start().lesson.draw))
            drawnScene(slide, 1); // refuses ranges from which nothing can be drawn
        const Scene start = m_workspace.document.start();
        const bool hasNewPicture = slide.view.name != start.view.name;
        m_workspace.document.editSlide(tr("Edit title and notes"), [&](Scene& scene) {
            scene.lesson = slide.lesson;
            // The two differ only in which particle the plots vary.
            if (scene.physics == start.physics)
                scene.physics = slide.physics;
            if (hasNewPicture)
                scene.view.name = slide.view.name;
            if (slide.view.graph != start.view.graph)
                scene.view.setGraph(slide.view.graph);
        });
        if (hasNewPicture)
            m_workspace.document.showView(slide.view.name);
    }

    Workspace& m_workspace;
    Scene m_slide;         ///< without what has been typed of the question
    bool m_choosesPicture; ///< a first question gets a lesson's picture, unless the author chooses one
    QLineEdit* m_title = named("title", new QLineEdit(m_slide.lesson.title));
    QuestionForm* m_question = new QuestionForm(m_slide);
    DrawForm* m_draws = new DrawForm(m_slide);
    QComboBox* m_picture = named("slide-picture", new QComboBox);
    QListWidget* m_parts = named("shown-parts", new QListWidget);
    QListWidget* m_controls = named("controls", new QListWidget);
    SlidePreview* m_preview = new SlidePreview(m_workspace);
    QCheckBox* m_answered = named("preview-answered", new QCheckBox(tr("After the ans&wer")));
    MathLabel* m_faults = named("text-faults", smallPrint(Ink::Orange));
};

} // namespace

void editSlide(QWidget* parent, Workspace& workspace) {
    workspace.document.endGesture();
    new SlideDialog(parent, workspace);
}

} // namespace invmass
