#pragma once

#include "ui/scene/page.h"

#include <QObject>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace invmass {

/// The rows of a form that set a picture's size.
class PageForm : public QObject {
    Q_OBJECT

public:
    PageForm(QFormLayout& form, QObject* parent);

    void show(const Page& page);
    /// Throws InputError.
    [[nodiscard]] Page page() const;

signals:
    void changed();

private:
    QLineEdit* m_width;
    QLineEdit* m_height;
    QComboBox* m_unit;
    QLineEdit* m_dpi;
    Page::Unit m_shownUnit = Page::Unit::Pixels;
};

} // namespace invmass
