#include "ui/dialogs/canvas_form.h"

#include "core/errors.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/language/language.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace invmass {
namespace {

QLineEdit* sizeField(const QString& name, const QString& description) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(description);
    field->setMinimumWidth(56);
    return field;
}

} // namespace

CanvasForm::CanvasForm(QFormLayout& form, QObject* parent)
    : QObject(parent), m_width(sizeField("width", tr("Width"))), m_height(sizeField("height", tr("Height"))),
      m_unit(named("unit", new QComboBox)), m_dpi(sizeField("dpi", tr("Dots per inch"))) {
    m_unit->addItems({"px", "mm", "in"});
    m_unit->setAccessibleName(tr("Unit of the size"));
    form.addRow(tr("Size"), rowOf({m_width, new QLabel("×"), m_height, m_unit}));
    form.addRow(tr("&dpi"), m_dpi);

    for (QLineEdit* field : {m_width, m_height, m_dpi})
        connect(field, &QLineEdit::textEdited, this, &CanvasForm::changed);
    connect(m_unit, &QComboBox::activated, this, [this](int index) {
        const auto unit = static_cast<Canvas::Unit>(index);
        try {
            // The picture keeps its size in the new unit.
            const int digits = unit == Canvas::Unit::Pixels ? 9 : 4;
            Canvas converted = canvas();
            const QSizeF inches = QSizeF(converted.pixels()) / converted.dpi;
            converted.size = unit == Canvas::Unit::Pixels
                                 ? converted.pixels()
                                 : inches * (unit == Canvas::Unit::Inches ? 1 : 25.4);
            converted.size = {roundedToDigits(converted.size.width(), digits),
                              roundedToDigits(converted.size.height(), digits)};
            converted.unit = unit;
            show(converted);
        } catch (const InputError&) {
            m_shownUnit = unit;
        }
        emit changed();
    });
}

void CanvasForm::show(const Canvas& canvas) {
    m_width->setText(withDecimalSign(qString(exactText(canvas.size.width()))));
    m_height->setText(withDecimalSign(qString(exactText(canvas.size.height()))));
    m_dpi->setText(QString::number(canvas.dpi));
    m_shownUnit = canvas.unit;
    m_unit->setCurrentIndex(static_cast<int>(canvas.unit));
}

Canvas CanvasForm::canvas() const {
    const Canvas canvas{
        {parseNumber(m_width->text().toStdString()), parseNumber(m_height->text().toStdString())},
        m_shownUnit,
        parseDpi(m_dpi->text())};
    canvas.check();
    return canvas;
}

} // namespace invmass
