#pragma once

#include "ui/scene/canvas.h"

#include <QObject>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace invmass {

/// The rows of a form that set a picture's size.
class CanvasForm : public QObject {
    Q_OBJECT

public:
    CanvasForm(QFormLayout& form, QObject* parent);

    void show(const Canvas& canvas);
    /// Throws InputError.
    [[nodiscard]] Canvas canvas() const;

signals:
    void changed();

private:
    QLineEdit* m_width;
    QLineEdit* m_height;
    QComboBox* m_unit;
    QLineEdit* m_dpi;
    Canvas::Unit m_shownUnit = Canvas::Unit::Pixels;
};

} // namespace invmass
