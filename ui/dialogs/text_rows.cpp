#include "ui/dialogs/text_rows.h"

#include "ui/controls/boxes.h"

#include <QGridLayout>
#include <QLineEdit>

namespace invmass {

TextRows::TextRows(QString name, QStringList placeholders, int most)
    : m_name(std::move(name)), m_placeholders(std::move(placeholders)), m_most(most),
      m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins({});
    m_grid->setSpacing(4);
    for (int column = 0; column < m_placeholders.size(); ++column)
        m_grid->setColumnStretch(column, column + 1);
    keepEmptyRow();
}

QStringList TextRows::textsOf(const QList<QLineEdit*>& row) {
    QStringList texts;
    for (const QLineEdit* field : row)
        texts << field->text().trimmed();
    return texts.join(QString()).isEmpty() ? QStringList() : texts;
}

void TextRows::keepEmptyRow() {
    const auto count = static_cast<int>(m_fields.size());
    if (count == m_most || (count > 0 && textsOf(m_fields.last()).isEmpty()))
        return;
    QWidget* before = count > 0 ? m_fields.last().last() : nullptr;
    QList<QLineEdit*>& row = m_fields.emplace_back();
    for (int column = 0; column < m_placeholders.size(); ++column) {
        auto* field = named(QString("%1%2-%3").arg(m_name).arg(count + 1).arg(column + 1), new QLineEdit);
        field->setPlaceholderText(m_placeholders[column]);
        field->setAccessibleName(m_placeholders[column] + ' ' + QString::number(count + 1));
        m_grid->addWidget(field, count, column);
        if (before != nullptr)
            setTabOrder(before, field);
        connect(field, &QLineEdit::textEdited, this, [this] {
            keepEmptyRow();
            emit edited();
        });
        row << field;
        before = field;
    }
}

void TextRows::add(const QStringList& texts) {
    const auto empty = std::ranges::find(m_fields, QStringList(), textsOf);
    for (qsizetype column = 0; empty != m_fields.end() && column < texts.size(); ++column) {
        empty->at(column)->setText(texts[column]);
        empty->at(column)->setCursorPosition(0);
    }
    keepEmptyRow();
}

QList<QStringList> TextRows::rows() const {
    QList<QStringList> all;
    std::ranges::transform(m_fields, std::back_inserter(all), textsOf);
    all.removeAll(QStringList());
    return all;
}

} // namespace invmass
