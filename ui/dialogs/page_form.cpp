#include "ui/dialogs/page_form.h"

#include "core/errors.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace invmass {
namespace {

QList<std::pair<QString, Page>> pagePresets() {
    using enum Page::Unit;
    return {{tr("Slide (16:9)"), {{1920, 1080}, Pixels, 144}},
            {tr("Journal column"), {{86, 65}, Millimetres, 600}},
            {tr("Journal, two columns"), {{178, 120}, Millimetres, 600}},
            {tr("Lecture note"), {{160, 100}, Millimetres, 300}}};
}

QLineEdit* sizeField(const QString& name, const QString& description) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(description);
    field->setMinimumWidth(56);
    return field;
}

} // namespace

PageForm::PageForm(QFormLayout& form, QObject* parent)
    : QObject(parent), m_preset(new QComboBox), m_width(sizeField("width", tr("Width"))),
      m_height(sizeField("height", tr("Height"))), m_unit(new QComboBox),
      m_dpi(sizeField("dpi", tr("Dots per inch"))) {
    m_preset->setObjectName("preset");
    for (const auto& [name, page] : pagePresets())
        m_preset->addItem(name);
    m_preset->setPlaceholderText(tr("Custom"));
    m_unit->addItems({"px", "mm", "in"});
    m_unit->setObjectName("unit");
    m_unit->setAccessibleName(tr("Unit of the size"));
    form.addRow(tr("&Preset"), m_preset);
    form.addRow(tr("Size"), rowOf({m_width, new QLabel("×"), m_height, m_unit}));
    form.addRow(tr("&dpi"), m_dpi);
    show(pagePresets().first().second);

    connect(m_preset, &QComboBox::activated, this,
            [this](int index) { show(pagePresets().at(index).second); });
    for (QLineEdit* field : {m_width, m_height, m_dpi}) {
        connect(field, &QLineEdit::textEdited, this, [this] {
            m_preset->setCurrentIndex(-1);
            emit changed();
        });
    }
    connect(m_unit, &QComboBox::activated, this, [this](int index) {
        const auto unit = static_cast<Page::Unit>(index);
        m_preset->setCurrentIndex(-1);
        try {
            // The picture keeps its size in the new unit.
            Page converted = page();
            const QSizeF inches = QSizeF(converted.pixels()) / converted.dpi;
            converted.size = unit == Page::Unit::Pixels ? converted.pixels()
                                                        : inches * (unit == Page::Unit::Inches ? 1 : 25.4);
            converted.unit = unit;
            show(converted);
        } catch (const InputError&) {
            m_shownUnit = unit;
            emit changed();
        }
    });
}

void PageForm::show(const Page& page) {
    const int digits = page.unit == Page::Unit::Pixels ? 6 : 4;
    m_width->setText(qString(roundedText(page.size.width(), digits)));
    m_height->setText(qString(roundedText(page.size.height(), digits)));
    m_dpi->setText(QString::number(page.dpi));
    m_shownUnit = page.unit;
    m_unit->setCurrentIndex(static_cast<int>(page.unit));
    emit changed();
}

Page PageForm::page() const {
    const Page page{{parseNumber(m_width->text().toStdString()), parseNumber(m_height->text().toStdString())},
                    m_shownUnit,
                    parseDpi(m_dpi->text())};
    page.check();
    return page;
}

} // namespace invmass
