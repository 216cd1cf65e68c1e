#pragma once

#include <QWidget>

class QGridLayout;
class QLineEdit;

namespace invmass {

/// Rows of fields, with always an empty one at the end until there are `most`.
class TextRows : public QWidget {
    Q_OBJECT

public:
    /// Each placeholder makes a column. A field is named like "slip2-1", by its row and its column.
    TextRows(QString name, QStringList placeholders, int most);

    /// Fills the first row that is empty, if there is one.
    void add(const QStringList& texts);
    /// Without the empty ones.
    [[nodiscard]] QList<QStringList> rows() const;

signals:
    void edited();

private:
    [[nodiscard]] static QStringList textsOf(const QList<QLineEdit*>& row);
    void keepEmptyRow();

    QString m_name;
    QStringList m_placeholders;
    int m_most;
    QGridLayout* m_grid;
    QList<QList<QLineEdit*>> m_fields;
};

} // namespace invmass
