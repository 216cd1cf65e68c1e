#include "ui/dialogs/notes_dialog.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/question_form.h"
#include "ui/figures/looks.h"
#include "ui/figures/shown_controls.h"
#include "ui/scene/names.h"
#include "ui/scene/parameters.h"
#include "ui/storage/quoted_numbers.h"
#include "ui/storage/text_faults.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace invmass {
namespace {

constexpr int longestPreviewed = 4000; // of a longer text, setting all at each key would be slow

/// A list of things to tick, each known by a key.
class CheckList : public QListWidget {
public:
    explicit CheckList(const QString& name) { setObjectName(name); }

    void add(const QString& key, const QString& label, bool checked) {
        auto* added = new QListWidgetItem(label, this);
        added->setData(Qt::UserRole, key);
        added->setCheckState(checked ? Qt::Checked : Qt::Unchecked);
    }

    [[nodiscard]] QStringList keysThatAre(Qt::CheckState state) const {
        QStringList keys;
        for (int row = 0; row < count(); ++row) {
            if (item(row)->checkState() == state)
                keys << item(row)->data(Qt::UserRole).toString();
        }
        return keys;
    }
};

CheckList* listOfControls(const Scene& scene) {
    auto* list = new CheckList("controls");
    const std::vector<ControlRef> showable = showableControls(scene);
    for (const ControlRef& one : showable)
        list->add(one.name(), controlLabel(scene, one), scene.lesson.controls.contains(one.name()));
    // Chosen while the scene showed something else. They are listed so that they can be unticked.
    for (const ControlRef& one : controlsOf(scene.physics)) {
        if (scene.lesson.controls.contains(one.name()) &&
            std::ranges::count(showable, one.name(), &ControlRef::name) == 0)
            list->add(one.name(), tr("%1 (not for this picture)").arg(controlLabel(scene, one)), true);
    }
    return list;
}

CheckList* listOfParts(const Scene& scene) {
    auto* list = new CheckList("shown-parts");
    const auto add = [&](const QString& key, const QString& label) {
        list->add(key, label, !scene.lesson.leftOut.contains(key));
    };
    if (!showsHistograms(scene)) {
        add(readoutKey, tr("The masses above the plots"));
        add(termsKey, tr("M² as a sum of terms"));
    }
    for (int order = 0; order < orderCount; ++order)
        add(orderKey(order), orderName(order));
    if (!showsHistograms(scene))
        add("remainder", tr("remainder"));
    return list;
}

QPushButton* numberButton(QPlainTextEdit* notes, const Scene& scene) {
    auto* button = new QPushButton(tr("&Insert a live number"));
    button->setObjectName("insert-number");
    button->setAutoDefault(false);
    auto* menu = new QMenu(button);
    const auto offer = [notes](QMenu& place, const QString& meaning, const QString& name, bool isShare) {
        place.addAction(meaning, notes, [notes, text = '{' + name + (isShare ? ":2%}" : ":3}")] {
            notes->insertPlainText(text);
            notes->setFocus();
        });
    };
    QMenu* sliders = menu->addMenu(tr("A slider's value"));
    QStringList offered;
    for (const ControlRef& one : showableControls(scene)) {
        if (!one.control->isSlider())
            continue;
        const Parameter parameter = parameterOf(scene, one);
        offered << numberOfSlider(scene, one);
        offer(*sliders, parameter.name, offered.last(), parameter.quantity == Quantity::Fraction);
    }
    for (const LiveNumber& number :
         showsHistograms(scene) ? eventNumbers(scene, {}) : liveNumbersOf(scene.physics)) {
        if (!number.meaning.isEmpty() && !offered.contains(number.name))
            offer(*menu, number.meaning, number.name, number.isShare);
    }
    button->setMenu(menu);
    return button;
}

/// Calls `refresh` now, and whenever a text is changed in one of the widget's fields.
void onEachKey(QWidget& fields, QObject* receiver, const std::function<void()>& refresh) {
    for (const QLineEdit* field : fields.findChildren<QLineEdit*>())
        QObject::connect(field, &QLineEdit::textChanged, receiver, refresh);
    for (const QPlainTextEdit* field : fields.findChildren<QPlainTextEdit*>())
        QObject::connect(field, &QPlainTextEdit::textChanged, receiver, refresh);
    refresh();
}

QWidget* previewOf(QLineEdit* title, QPlainTextEdit* notes, QLineEdit* task, const Workspace& workspace) {
    auto* heading = new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .bold = true, .formulas = true});
    auto* label = new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true});
    label->setObjectName("notes-preview");
    onEachKey(*notes->parentWidget(), label, [=, &workspace] {
        heading->setText(title->text().left(longestPreviewed));
        heading->setHidden(title->text().isEmpty());
        label->setText(shownNotes(notes->toPlainText().left(longestPreviewed) + '\n' + task->text(),
                                  workspace.scene(), workspace.notesContext())
                           .trimmed());
    });
    auto* scroll = new QScrollArea;
    scroll->setWidget(widgetWith(columnOf({heading, label, nullptr}, 2)));
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setFixedHeight(110);
    return scroll;
}

/// Of all the pages' texts. A fault does not stop OK, since braces and dollar signs have other uses.
QWidget* faultsOf(QWidget& pages, const QLineEdit* title, const Document& document) {
    auto* label = new MathLabel({}, MathLabel::Fit::Wrap, {.size = 12, .plain = true}, Ink::Orange);
    label->setObjectName("text-faults");
    onEachKey(pages, label, [=, &pages, &document] {
        QStringList faults = faultsInTitle(title->text());
        for (const QPlainTextEdit* field : pages.findChildren<QPlainTextEdit*>())
            faults << faultsIn(field->toPlainText(), document.scene());
        for (const QLineEdit* field : pages.findChildren<QLineEdit*>()) {
            if (field != title)
                faults << faultsIn(field->text(), document.scene());
        }
        faults.removeDuplicates();
        label->setText(faults.mid(0, 2).join('\n'));
    });
    return label;
}

} // namespace

void editNotes(QWidget* parent, Workspace& workspace) {
    Document& document = workspace.document;
    document.endGesture();
    const Scene& scene = document.scene();
    auto* dialog = new FormDialog(parent, "notes-dialog", tr("Title and notes"));
    auto* title = new QLineEdit(scene.lesson.title);
    auto* notes = new QPlainTextEdit(scene.lesson.notes);
    auto* task = new QLineEdit(scene.lesson.task);
    CheckList* controls = listOfControls(scene);
    CheckList* parts = listOfParts(scene);
    title->setObjectName("title");
    notes->setObjectName("notes");
    task->setObjectName("task");
    notes->setTabChangesFocus(true);
    auto* aids = new QHBoxLayout;
    aids->addWidget(numberButton(notes, scene));
    aids->addWidget(
        new MathLabel(tr("Formulas go between dollar signs: %1").arg(R"($\gamma$, $m_{inv}$, $c^2$)"),
                      MathLabel::Fit::Shrink, {.size = 12, .plain = true}, Ink::Muted),
        1);
    auto* question = new QuestionForm(scene);
    auto* pages = new QTabWidget;
    pages->setObjectName("notes-pages");
    QFormLayout& form = *new QFormLayout(new QWidget);
    pages->addTab(form.parentWidget(), tr("Text"));
    pages->addTab(question, tr("Question"));
    dialog->form().addRow(pages);
    form.addRow(tr("&Title"), title);
    form.addRow(tr("&Notes"), notes);
    form.addRow(QString(), aids);
    form.addRow(tr("Thing to tr&y"), task);
    form.addRow(tr("Preview"), previewOf(title, notes, task, workspace));
    parts->setMaximumHeight(parts->count() * parts->sizeHintForRow(0) + 2 * parts->frameWidth());
    form.addRow(tr("&Show"), parts);
    form.addRow(tr("&Controls of\nthe lesson"), controls);
    dialog->form().addRow(faultsOf(*pages, title, document));
    dialog->resize(660, 640);
    title->setFocus();
    dialog->guard([=] {
        return title->isModified() || notes->document()->isModified() || task->isModified() ||
               question->isModified();
    });
    dialog->openFor([=, &document] {
        constexpr int longestNotes = 100'000; // well within a scene file's limit in any script
        if (notes->toPlainText().size() > longestNotes)
            throw InputError(tr("The notes are longer than the limit of 100,000 characters.").toStdString());
        document.edit(tr("Edit title and notes"), [&](Scene& edited) {
            if (title->isModified())
                edited.lesson.title = title->text();
            if (notes->document()->isModified())
                edited.lesson.notes = notes->toPlainText();
            if (task->isModified())
                edited.lesson.task = task->text();
            if (question->isModified())
                edited.lesson.question = question->question();
            QStringList checked = controls->keysThatAre(Qt::Checked);
            // The class should see the slider that the answer moves. With none ticked, all are shown.
            const auto move = edited.lesson.question.value_or(Question()).move;
            if (question->isModified() && move && !checked.isEmpty() &&
                controls->keysThatAre(Qt::Unchecked).contains(move->slider))
                checked << move->slider;
            if (!std::is_permutation(checked.begin(), checked.end(), edited.lesson.controls.begin(),
                                     edited.lesson.controls.end()))
                edited.lesson.controls = checked;
            for (const QString& key : parts->keysThatAre(Qt::Checked))
                edited.lesson.leftOut.erase(key);
            for (const QString& key : parts->keysThatAre(Qt::Unchecked))
                edited.lesson.leftOut.insert(key);
        });
    });
}

} // namespace invmass
