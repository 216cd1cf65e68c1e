#pragma once

#include "ui/export/page.h"

#include <QObject>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace invmass {

/// The rows of a form that set a picture's size, by a preset or by hand.
class PageForm : public QObject {
    Q_OBJECT

public:
    PageForm(QFormLayout& form, QObject* parent);

    /// Throws InputError.
    [[nodiscard]] Page page() const;

signals:
    void changed();

private:
    void show(const Page& page);

    QComboBox* m_preset;
    QLineEdit* m_width;
    QLineEdit* m_height;
    QComboBox* m_unit;
    QLineEdit* m_dpi;
    Page::Unit m_shownUnit = Page::Unit::Pixels;
};

} // namespace invmass
