#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/scene/comparisons.h"

#include <QLineEdit>
#include <QPushButton>
#include <QRectF>
#include <QSpinBox>

namespace invmass {
namespace {

QLineEdit* addTextRow(FormDialog& dialog, const QString& label, const QString& text, int longest) {
    auto* field = new QLineEdit(text);
    field->setObjectName(dialog.objectName() + "-text");
    field->setMaxLength(longest);
    field->setMinimumWidth(260);
    field->selectAll();
    dialog.form().addRow(label, field);
    dialog.guard([field] { return field->isModified(); });
    return field;
}

/// So that a note can be moved without a mouse. Returns what reads the fraction, which stays exact if it was
/// left alone.
std::function<double()> addPlaceRow(FormDialog& dialog, const QString& name, const QString& label,
                                    double fraction) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(0, 100);
    box->setSuffix("%");
    box->setValue(qRound(100 * fraction));
    dialog.form().addRow(label, box);
    return
        [box, fraction] { return box->value() == qRound(100 * fraction) ? fraction : box->value() / 100.0; };
}

/// An `index` past the plot's notes adds one. A note with no text is removed.
void openAnnotationDialog(QWidget* parent, Document& document, const QString& plot, std::size_t index,
                          const Annotation& start) {
    const bool isNew = index >= document.scene().view.plot(plot).annotations.size();
    const QString title = isNew ? tr("Add a note") : tr("Change a note");
    const auto store = [&document, plot, index, title](const Annotation& annotation) {
        document.editSlide(annotation.text.isEmpty() ? tr("Remove a note") : title, [&](Scene& scene) {
            scene.view.editPlot(plot, [&](PlotSettings& settings) {
                auto& all = settings.annotations;
                (index < all.size() ? all[index] : all.emplace_back()) = annotation;
                std::erase_if(all, [](const Annotation& one) { return one.text.isEmpty(); });
            });
        });
    };
    auto* dialog = new FormDialog(parent, "plot-note", title);
    QLineEdit* text = addTextRow(*dialog, tr("&Text"), start.text, longestFigureText);
    const auto across = addPlaceRow(*dialog, "plot-note-x", tr("From the &left"), start.place.x());
    const auto up = addPlaceRow(*dialog, "plot-note-y", tr("From the &bottom"), start.place.y());
    if (!isNew) {
        auto* remove = named("plot-note-remove", new QPushButton(tr("&Remove this note")));
        remove->setAutoDefault(false);
        QObject::connect(remove, &QPushButton::clicked, dialog, [dialog, store] {
            store({});
            dialog->accept();
        });
        dialog->form().addRow(QString(), remove);
    }
    dialog->openFor([=] { store({text->text().trimmed(), {across(), up()}}); });
}

} // namespace

void askForAnnotation(QWidget* parent, Document& document, const QString& plot, QPointF place) {
    openAnnotationDialog(parent, document, plot, mostAnnotations, {{}, place});
}

void editAnnotation(QWidget* parent, Document& document, const QString& plot, std::size_t index) {
    if (const auto all = document.scene().view.plot(plot).annotations; index < all.size())
        openAnnotationDialog(parent, document, plot, index, all[index]);
}

void askForComparisonName(QWidget* parent, Document& document, int index) {
    Comparison comparison = document.scene().view.comparisons.at(index);
    auto* dialog = new FormDialog(parent, "comparison-name", tr("Name a comparison"));
    QLineEdit* name =
        addTextRow(*dialog, tr("&Name"), std::exchange(comparison.name, {}), longestComparisonName);
    name->setPlaceholderText(labelOf(comparison));
    dialog->openFor([name, &document, index] {
        document.edit(tr("Name a comparison"), [&](Scene& scene) {
            if (index < std::ssize(scene.view.comparisons))
                scene.view.comparisons[index].name = name->text().trimmed();
        });
    });
}

QPointF annotationPlace(const QRectF& plot, QPointF pixel) {
    const auto fraction = [](double part, double whole) {
        return std::round(1e4 * std::clamp(part / std::max(whole, 1.0), 0.0, 1.0)) / 1e4;
    };
    return {fraction(pixel.x() - plot.left(), plot.width()),
            fraction(plot.bottom() - pixel.y(), plot.height())};
}

} // namespace invmass
