#include "ui/dialogs/notes_dialog.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/question_form.h"
#include "ui/figures/looks.h"
#include "ui/scene/names.h"
#include "ui/scene/parameters.h"
#include "ui/storage/lesson_numbers.h"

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
    for (const ControlRef& one : controlsOf(scene)) {
        const bool chosen = scene.controls.contains(one.name());
        if (chosen || one.control->applies(scene))
            list->add(one.name(), controlLabel(scene, one), chosen);
    }
    return list;
}

CheckList* listOfParts(const Scene& scene) {
    auto* list = new CheckList("shown-parts");
    const auto add = [&](const QString& key, const QString& label) {
        list->add(key, label, !scene.leftOut.contains(key));
    };
    add(readoutKey, tr("The masses above the plots"));
    add(termsKey, tr("M² as a sum of terms"));
    for (int order = 0; order < orderCount; ++order)
        add(orderKey(order), orderName(order));
    add("remainder", tr("remainder"));
    return list;
}

QPushButton* numberButton(QPlainTextEdit* notes) {
    auto* button = new QPushButton(tr("&Insert a live number"));
    button->setObjectName("insert-number");
    button->setAutoDefault(false);
    auto* menu = new QMenu(button);
    for (const LiveNumber& number : liveNumbers()) {
        if (!number.meaning.isEmpty())
            menu->addAction(number.meaning, notes,
                            [notes, text = '{' + number.name + (number.isShare ? ":2%}" : ":3}")] {
                                notes->insertPlainText(text);
                                notes->setFocus();
                            });
    }
    button->setMenu(menu);
    return button;
}

QWidget* previewOf(QPlainTextEdit* notes, QLineEdit* task, const Scene& scene) {
    auto* label = new MathLabel({}, MathLabel::Fit::Wrap, {14});
    label->setObjectName("notes-preview");
    const auto refresh = [=] {
        constexpr int longest = 4000; // of a longer text, setting all at each key would be slow
        label->setText(shownNotes(notes->toPlainText().left(longest) + '\n' + task->text(), scene).trimmed());
    };
    QObject::connect(notes, &QPlainTextEdit::textChanged, label, refresh);
    QObject::connect(task, &QLineEdit::textChanged, label, refresh);
    refresh();
    auto* scroll = new QScrollArea;
    scroll->setWidget(label);
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    return scroll;
}

} // namespace

void editNotes(QWidget* parent, Document& document) {
    document.endGesture();
    const Scene& scene = document.scene();
    auto* dialog = new FormDialog(parent, "notes-dialog", tr("Title and notes"));
    auto* title = new QLineEdit(scene.title);
    auto* notes = new QPlainTextEdit(scene.notes);
    auto* task = new QLineEdit(scene.task);
    CheckList* controls = listOfControls(scene);
    CheckList* parts = listOfParts(scene);
    title->setObjectName("title");
    notes->setObjectName("notes");
    task->setObjectName("task");
    notes->setTabChangesFocus(true);
    auto* aids = new QHBoxLayout;
    aids->addWidget(numberButton(notes));
    aids->addWidget(new MathLabel(tr("Type M^2 and m_1 for M² and m₁."), MathLabel::Fit::Shrink,
                                  {.size = 12, .plain = true}, Ink::Muted),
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
    form.addRow(tr("Preview"), previewOf(notes, task, scene));
    form.addRow(tr("&Show"), parts);
    form.addRow(tr("&Controls of\nthe lesson"), controls);
    dialog->resize(660, 640);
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
                edited.title = title->text();
            if (notes->document()->isModified())
                edited.notes = notes->toPlainText();
            if (task->isModified())
                edited.task = task->text();
            if (question->isModified())
                edited.question = question->question();
            const QStringList checked = controls->keysThatAre(Qt::Checked);
            if (!std::is_permutation(checked.begin(), checked.end(), edited.controls.begin(),
                                     edited.controls.end()))
                edited.controls = checked;
            for (const QString& key : parts->keysThatAre(Qt::Checked))
                edited.leftOut.erase(key);
            for (const QString& key : parts->keysThatAre(Qt::Unchecked))
                edited.leftOut.insert(key);
        });
    });
}

} // namespace invmass
